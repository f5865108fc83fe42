<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="sv" sourcelanguage="en">
<context>
<name>DatumFit</name>
<message>
  <source>Report</source>
  <translation>Rapport</translation>
</message>
<message>
  <source>Blunders are always looked for. Excluded ones stay in the layers and the report, marked and with the reason.</source>
  <translation>Grova fel söks alltid. Uteslutna punkter finns kvar i lagren och rapporten, markerade och med orsaken angiven.</translation>
</message>
<message>
  <source>Outliers</source>
  <translation>Avvikande punkter</translation>
</message>
<message>
  <source>Flag them</source>
  <translation>Markera dem</translation>
</message>
<message>
  <source>Exclude them</source>
  <translation>Uteslut dem</translation>
</message>
<message>
  <source>Registered fit</source>
  <translation>Registrerad inpassning</translation>
</message>
<message>
  <source>The name of a kept fit, in place of its transformation file.</source>
  <translation>Namnet på en sparad inpassning, i stället för dess transformationsfil.</translation>
</message>
<message>
  <source>Or its transformation file</source>
  <translation>Eller dess transformationsfil</translation>
</message>
<message>
  <source>Transformation file</source>
  <translation>Transformationsfil</translation>
</message>
<message>
  <source>The JSON file that a DatumFit fit wrote.</source>
  <translation>JSON-filen som en inpassning i DatumFit skrev.</translation>
</message>
<message>
  <source>Give either a registered fit (FIT) or a transformation file ({parameter}), and not both.</source>
  <translation>Ange antingen en registrerad inpassning (FIT) eller en transformationsfil ({parameter}), inte båda.</translation>
</message>
<message>
  <source>A layer in a local grid is read by its raw coordinates, whatever its CRS.</source>
  <translation>Ett lager i ett lokalt system läses med sina råa koordinater, oavsett dess koordinatsystem.</translation>
</message>
<message>
  <source>Direction</source>
  <translation>Riktning</translation>
</message>
<message>
  <source>From local to reference</source>
  <translation>Från lokalt till referens</translation>
</message>
<message>
  <source>From reference to local</source>
  <translation>Från referens till lokalt</translation>
</message>
<message>
  <source>Automatic transforms Z with a fit of heights, and with a 3D Helmert that was fitted to the heights. With the latter, choose 'Keep' for heights above the sea.</source>
  <translation>Automatiskt transformerar Z med en höjdinpassning, och med en 3D-Helmert som passats in på höjderna. Med den senare, välj ”Behåll” för höjder över havet.</translation>
</message>
<message>
  <source>Z values</source>
  <translation>Z-värden</translation>
</message>
<message>
  <source>Automatic</source>
  <translation>Automatiskt</translation>
</message>
<message>
  <source>Keep</source>
  <translation>Behåll</translation>
</message>
<message>
  <source>Transform</source>
  <translation>Transformera</translation>
</message>
<message>
  <source>A correction bends straight lines. Longer segments get new vertices, the same in all features that share them.</source>
  <translation>En restfelsmodell böjer raka linjer. Längre segment får nya brytpunkter, samma i alla objekt som delar dem.</translation>
</message>
<message>
  <source>Longest segment (m)</source>
  <translation>Längsta segment (m)</translation>
</message>
<message>
  <source>In degrees clockwise, separated by semicolons. They are turned with the map. Fields that the layer's style uses for rotation and label position are found without this.</source>
  <translation>I grader medurs, åtskilda med semikolon. De vrids med kartan. Fält som lagrets stil använder för rotation och etikettläge hittas utan detta.</translation>
</message>
<message>
  <source>Fields with directions</source>
  <translation>Fält med riktningar</translation>
</message>
<message>
  <source>Such as invert levels and contour values, separated by semicolons. The fit must have heights.</source>
  <translation>Till exempel vattengångar och nivåkurvors värden, åtskilda med semikolon. Inpassningen måste ha höjder.</translation>
</message>
<message>
  <source>Fields with heights</source>
  <translation>Fält med höjder</translation>
</message>
<message>
  <source>Of the data, before and after the move. By default they go from the fit's one unit to its other.</source>
  <translation>I data, före och efter flytten. Som standard går de från inpassningens ena enhet till den andra.</translation>
</message>
<message>
  <source>Unit of the heights</source>
  <translation>Höjdernas enhet</translation>
</message>
<message>
  <source>As in the fit</source>
  <translation>Som i inpassningen</translation>
</message>
<message>
  <source>This fit has no heights to apply (HEIGHT_FIELDS). Add them with 'Fit heights'.</source>
  <translation>Inpassningen har inga höjder att tillämpa (HEIGHT_FIELDS). Lägg till dem med ”Passa in höjder”.</translation>
</message>
<message>
  <source>No layer that was moved has the field {names} ({parameter}). Check the spelling.</source>
  <translation>Inget flyttat lager har fältet {names} ({parameter}). Kontrollera stavningen.</translation>
</message>
<message>
  <source>A layer or table with the columns from, to, dx, dy and dz, and perhaps cxx to czz and session.</source>
  <translation>Ett lager eller en tabell med kolumnerna from, to, dx, dy och dz, och eventuellt cxx till czz samt session.</translation>
</message>
<message>
  <source>Baselines</source>
  <translation>Baslinjer</translation>
</message>
<message>
  <source>Points in any CRS, or a table with geocentric x, y and z.</source>
  <translation>Punkter i valfritt koordinatsystem, eller en tabell med geocentriska x, y och z.</translation>
</message>
<message>
  <source>Field with the station's name</source>
  <translation>Fält med stationens namn</translation>
</message>
<message>
  <source>The names that the baselines use.</source>
  <translation>De namn som baslinjerna använder.</translation>
</message>
<message>
  <source>control</source>
  <translation>utgångspunkter</translation>
</message>
<message>
  <source>Choose the field with the control stations' names (CONTROL_ID).</source>
  <translation>Välj fältet med utgångspunkternas namn (CONTROL_ID).</translation>
</message>
<message>
  <source>{baselines} baselines between {stations} stations. Next: 'Check baselines'.</source>
  <translation>{baselines} baslinjer mellan {stations} stationer. Nästa steg: ”Kontrollera baslinjer”.</translation>
</message>
<message>
  <source>Leave both id fields empty to match the points by their positions alone.</source>
  <translation>Lämna båda id-fälten tomma för att para ihop punkterna enbart efter läge.</translation>
</message>
<message>
  <source>Local points</source>
  <translation>Lokala punkter</translation>
</message>
<message>
  <source>The points in the old or municipal system.</source>
  <translation>Punkterna i det gamla eller kommunala systemet.</translation>
</message>
<message>
  <source>Local id field</source>
  <translation>Lokalt id-fält</translation>
</message>
<message>
  <source>The name or number of each local point.</source>
  <translation>Varje lokal punkts namn eller nummer.</translation>
</message>
<message>
  <source>The same points in the trusted system, such as SWEREF 99 or ETRS89. This layer must have its true CRS.</source>
  <translation>Samma punkter i det tillförlitliga systemet, till exempel SWEREF 99 eller ETRS89. Lagret måste ha sitt rätta koordinatsystem.</translation>
</message>
<message>
  <source>Reference points</source>
  <translation>Referenspunkter</translation>
</message>
<message>
  <source>Reference id field</source>
  <translation>Id-fält för referens</translation>
</message>
<message>
  <source>The name or number of each reference point.</source>
  <translation>Varje referenspunkts namn eller nummer.</translation>
</message>
<message>
  <source>In place of the two point layers: lines from a place in the drawing to the same place on the map. Their CRS is the reference CRS.</source>
  <translation>I stället för de två punktlagren: linjer från en plats i ritningen till samma plats på kartan. Deras koordinatsystem är referenssystemet.</translation>
</message>
<message>
  <source>Or links</source>
  <translation>Eller länkar</translation>
</message>
<message>
  <source>Leave it empty for the features' numbers. What is said of the local layer's fields holds for the links'.</source>
  <translation>Lämna tomt för objektens nummer. Det som sägs om det lokala lagrets fält gäller då länkarnas.</translation>
</message>
<message>
  <source>Links' id field</source>
  <translation>Länkarnas id-fält</translation>
</message>
<message>
  <source>Where the links start, for models that need it. Leave it empty if the drawing has none, or the links'.</source>
  <translation>Där länkarna börjar, för modeller som behöver det. Lämna tomt om ritningen saknar koordinatsystem eller har länkarnas.</translation>
</message>
<message>
  <source>CRS of the drawing</source>
  <translation>Ritningens koordinatsystem</translation>
</message>
<message>
  <source>Unit of the local coordinates</source>
  <translation>Enhet för de lokala koordinaterna</translation>
</message>
<message>
  <source>For models that ignore the local layer's CRS. Errors are always in metres on the ground.</source>
  <translation>För modeller som bortser från det lokala lagrets koordinatsystem. Fel anges alltid i meter på marken.</translation>
</message>
<message>
  <source>Tick this if the layer has north in x and east in y, as Nordic and German lists do.</source>
  <translation>Kryssa i om lagret har norr i x och öst i y, som i nordiska och tyska listor.</translation>
</message>
<message>
  <source>The local layer has north first</source>
  <translation>Det lokala lagret har norr först</translation>
</message>
<message>
  <source>The a priori standard deviation of one coordinate. Leave it empty if you do not know it.</source>
  <translation>Standardavvikelsen a priori för en koordinat. Lämna tomt om du inte känner till den.</translation>
</message>
<message>
  <source>A field of the local layer with a value in metres for each point. Empty cells take the value above.</source>
  <translation>Ett fält i det lokala lagret med ett värde i meter för varje punkt. Tomma celler får värdet ovan.</translation>
</message>
<message>
  <source>A field of the local layer, or an expression on it, that is true for these points.</source>
  <translation>Ett fält i det lokala lagret, eller ett uttryck på det, som är sant för dessa punkter.</translation>
</message>
<message>
  <source>Standard deviation, horizontal (m)</source>
  <translation>Standardavvikelse i plan (m)</translation>
</message>
<message>
  <source>Field with horizontal standard deviations</source>
  <translation>Fält med standardavvikelser i plan</translation>
</message>
<message>
  <source>Only 3D fits use it.</source>
  <translation>Används bara vid 3D-inpassning.</translation>
</message>
<message>
  <source>Standard deviation, up (m)</source>
  <translation>Standardavvikelse i höjd (m)</translation>
</message>
<message>
  <source>Field with standard deviations up</source>
  <translation>Fält med standardavvikelser i höjd</translation>
</message>
<message>
  <source>Ids to leave out</source>
  <translation>Id:n att utelämna</translation>
</message>
<message>
  <source>Local ids, separated by commas or semicolons. One that holds either may stand in quotation marks.</source>
  <translation>Lokala id, åtskilda med komma eller semikolon. Ett id som innehåller något av dem kan stå inom citattecken.</translation>
</message>
<message>
  <source>Points to leave out</source>
  <translation>Punkter att utelämna</translation>
</message>
<message>
  <source>Independent check points</source>
  <translation>Oberoende kontrollpunkter</translation>
</message>
<message>
  <source>They stay out of the fit and test it.</source>
  <translation>De hålls utanför inpassningen och testar den.</translation>
</message>
<message>
  <source>Ignore leading zeros in ids</source>
  <translation>Bortse från inledande nollor i id</translation>
</message>
<message>
  <source>Match 0101 with 101, and P007 with P7.</source>
  <translation>Para 0101 med 101 och P007 med P7.</translation>
</message>
<message>
  <source>A table that pairs ids which differ between the layers.</source>
  <translation>En tabell som parar ihop id:n som skiljer sig mellan lagren.</translation>
</message>
<message>
  <source>Key table</source>
  <translation>Nyckeltabell</translation>
</message>
<message>
  <source>Key table: local id</source>
  <translation>Nyckeltabell: lokalt id</translation>
</message>
<message>
  <source>The table's field with the local ids.</source>
  <translation>Tabellens fält med lokala id:n.</translation>
</message>
<message>
  <source>Key table: reference id</source>
  <translation>Nyckeltabell: referens-id</translation>
</message>
<message>
  <source>The table's field with the reference ids.</source>
  <translation>Tabellens fält med referens-id:n.</translation>
</message>
<message>
  <source>Give either both point layers (LOCAL and REFERENCE) or links (LINKS), and not both.</source>
  <translation>Ange antingen båda punktlagren (LOCAL och REFERENCE) eller länkar (LINKS), inte både och.</translation>
</message>
<message>
  <source>link</source>
  <translation>länkar</translation>
</message>
<message>
  <source>local</source>
  <translation>lokalt</translation>
</message>
<message>
  <source>reference</source>
  <translation>referens</translation>
</message>
<message>
  <source>The local and the reference points are the same layer. Choose one layer for each system.</source>
  <translation>De lokala punkterna och referenspunkterna är samma lager. Välj ett lager för varje system.</translation>
</message>
<message>
  <source>Choose the key table's two id fields (KEY_LOCAL and KEY_REFERENCE).</source>
  <translation>Välj nyckeltabellens två id-fält (KEY_LOCAL och KEY_REFERENCE).</translation>
</message>
<message>
  <source>As the check points show</source>
  <translation>Enligt kontrollpunkterna</translation>
</message>
<message>
  <source>Without check points it must be stated.</source>
  <translation>Utan kontrollpunkter måste detta anges.</translation>
</message>
<message>
  <source>Of the Helmert and affine parameters, and of a pipeline.</source>
  <translation>För Helmert- och affinparametrarna, och för en pipeline.</translation>
</message>
<message>
  <source>A projected CRS, with +towgs84 if it has one; or a pipeline that takes east first and needs no file.</source>
  <translation>Ett projicerat koordinatsystem, med +towgs84 om det har det; eller en pipeline som tar öst först och inte behöver någon fil.</translation>
</message>
<message>
  <source>PROJ string</source>
  <translation>PROJ-sträng</translation>
</message>
<message>
  <source>Map projection</source>
  <translation>Kartprojektion</translation>
</message>
<message>
  <source>Shift, rotation and scale</source>
  <translation>Translation, vridning och skala</translation>
</message>
<message>
  <source>A parameter of the plane Helmert.</source>
  <translation>En parameter i den plana Helmerttransformationen.</translation>
</message>
<message>
  <source>Shift east</source>
  <translation>Translation öst</translation>
</message>
<message>
  <source>Shift north</source>
  <translation>Translation norr</translation>
</message>
<message>
  <source>Plane rotation</source>
  <translation>Plan rotation</translation>
</message>
<message>
  <source>Degrees</source>
  <translation>Grader</translation>
</message>
<message>
  <source>Arc seconds</source>
  <translation>Bågsekunder</translation>
</message>
<message>
  <source>Unit of the plane rotation</source>
  <translation>Enhet för den plana rotationen</translation>
</message>
<message>
  <source>clockwise</source>
  <translation>medurs</translation>
</message>
<message>
  <source>anticlockwise</source>
  <translation>moturs</translation>
</message>
<message>
  <source>A positive plane rotation turns the points</source>
  <translation>En positiv plan rotation vrider punkterna</translation>
</message>
<message>
  <source>Plane or ground scale (a factor near 1)</source>
  <translation>Plan skala eller markskala (en faktor nära 1)</translation>
</message>
<message>
  <source>The point that the rotation and the scale leave in place, before the shift. By default 0, 0.</source>
  <translation>Punkten som vridningen och skalan lämnar på plats, före translationen. Som standard 0, 0.</translation>
</message>
<message>
  <source>About the origin: east</source>
  <translation>Kring origo: öst</translation>
</message>
<message>
  <source>About the origin: north</source>
  <translation>Kring origo: norr</translation>
</message>
<message>
  <source>Coefficients, in place of rotation and scale</source>
  <translation>Koefficienter, i stället för vridning och skala</translation>
</message>
<message>
  <source>Of a plane Helmert: a = scale · cos(rotation) and b = scale · sin(rotation). The shifts stand above.</source>
  <translation>För en plan Helmert: a = skala · cos(vridning) och b = skala · sin(vridning). Translationerna står ovan.</translation>
</message>
<message>
  <source>Helmert: {name}</source>
  <translation>Helmert: {name}</translation>
</message>
<message>
  <source>Affine: {name}</source>
  <translation>Affin: {name}</translation>
</message>
<message>
  <source>Seven parameters</source>
  <translation>Sju parametrar</translation>
</message>
<message>
  <source>Local CRS</source>
  <translation>Lokalt koordinatsystem</translation>
</message>
<message>
  <source>The datum that seven parameters lead to. A local grid has none.</source>
  <translation>Det datum som sju parametrar leder till. Ett lokalt plant system har inget.</translation>
</message>
<message>
  <source>One of the seven parameters.</source>
  <translation>En av de sju parametrarna.</translation>
</message>
<message>
  <source>Convention of the seven parameters</source>
  <translation>Konvention för de sju parametrarna</translation>
</message>
<message>
  <source>Some of the parameters say the same thing in two forms. Clear one of them.</source>
  <translation>Några av parametrarna säger samma sak i två former. Töm den ena.</translation>
</message>
<message>
  <source>Some coefficients are missing. Give all of {names}.</source>
  <translation>Några koefficienter saknas. Ange alla av {names}.</translation>
</message>
<message>
  <source>Such as 13.52846 or 13 31 42.456.</source>
  <translation>Till exempel 13.52846 eller 13 31 42.456.</translation>
</message>
<message>
  <source>A parameter of the projection.</source>
  <translation>En parameter i projektionen.</translation>
</message>
<message>
  <source>Projection</source>
  <translation>Projektion</translation>
</message>
<message>
  <source>Central meridian (degrees east of Greenwich)</source>
  <translation>Medelmeridian (grader öster om Greenwich)</translation>
</message>
<message>
  <source>Latitude of origin</source>
  <translation>Origos latitud</translation>
</message>
<message>
  <source>Scale at the origin</source>
  <translation>Skala i origo</translation>
</message>
<message>
  <source>False easting</source>
  <translation>Östligt tillägg</translation>
</message>
<message>
  <source>False northing</source>
  <translation>Nordligt tillägg</translation>
</message>
<message>
  <source>Of a Lambert projection. With none, it is the latitude of origin.</source>
  <translation>För en Lambertprojektion. Utan någon är den origos latitud.</translation>
</message>
<message>
  <source>Standard parallel</source>
  <translation>Standardparallell</translation>
</message>
<message>
  <source>Second standard parallel</source>
  <translation>Andra standardparallell</translation>
</message>
<message>
  <source>Of an oblique Mercator, in degrees. The false easting and northing are those at its centre.</source>
  <translation>För en sned Mercator, i grader. Tilläggen i öst och norr är de i dess centrum.</translation>
</message>
<message>
  <source>Azimuth of the central line</source>
  <translation>Centrallinjens azimut</translation>
</message>
<message>
  <source>Angle from the rectified to the skew grid</source>
  <translation>Vinkel från det rektifierade till det sneda nätet</translation>
</message>
<message>
  <source>By default the azimuth.</source>
  <translation>Som standard azimuten.</translation>
</message>
<message>
  <source>The projection lacks its central meridian. Give it, or clear the projection's other values.</source>
  <translation>Projektionen saknar medelmeridian. Ange den, eller töm projektionens övriga värden.</translation>
</message>
<message>
  <source>This projection has no {names}. Clear that, or choose another projection.</source>
  <translation>Projektionen har inte {names}. Töm det eller välj en annan projektion.</translation>
</message>
<message>
  <source>This projection needs {names} too. Give it.</source>
  <translation>Projektionen behöver också {names}. Ange det.</translation>
</message>
<message>
  <source>Leave this point out and fit again</source>
  <translation>Utelämna denna punkt och passa in igen</translation>
</message>
<message>
  <source>Make a coordinate operation the default for new projects</source>
  <translation>Gör en koordinatoperation till standard för nya projekt</translation>
</message>
<message>
  <source>A fit between two known CRSs is otherwise registered in the open project only.</source>
  <translation>En inpassning mellan två kända koordinatsystem registreras annars bara i det öppna projektet.</translation>
</message>
<message>
  <source>For a plane or projection fit whose local layer already has its true CRS: register a coordinate operation for that pair, not a new CRS.</source>
  <translation>För en plan inpassning eller projektionsinpassning där det lokala lagret redan har sitt rätta koordinatsystem: registrera en koordinatoperation för det paret, inte ett nytt koordinatsystem.</translation>
</message>
<message>
  <source>Register between the layers' own CRSs</source>
  <translation>Registrera mellan lagrens egna koordinatsystem</translation>
</message>
<message>
  <source>A copy of the local layer with the same coordinates and the fitted CRS assigned.</source>
  <translation>En kopia av det lokala lagret med samma koordinater och med det inpassade koordinatsystemet tilldelat.</translation>
</message>
<message>
  <source>Local layer with the new CRS</source>
  <translation>Lokalt lager med det nya koordinatsystemet</translation>
</message>
<message>
  <source>Nothing was written. To move data without registering, run again with 'Register in QGIS' unticked, and give the transformation file to 'Transform layer'.</source>
  <translation>Inget skrevs. För att flytta data utan registrering: kör igen utan ”Registrera i QGIS” och ge transformationsfilen till ”Transformera lager”.</translation>
</message>
<message>
  <source>'Transform layer' moves data with the same fit, and needs no registration.</source>
  <translation>”Transformera lager” flyttar data med samma inpassning och kräver ingen registrering.</translation>
</message>
<message>
  <source>Name</source>
  <translation>Namn</translation>
</message>
<message>
  <source>The name of the result, and of the CRS if it is registered.</source>
  <translation>Namnet på resultatet, och på koordinatsystemet om det registreras.</translation>
</message>
<message>
  <source>Make QGIS reproject with the result: as a new CRS for a local grid, or as the operation between two known CRSs.</source>
  <translation>Låt QGIS omprojicera med resultatet: som ett nytt koordinatsystem för ett lokalt system, eller som operationen mellan två kända koordinatsystem.</translation>
</message>
<message>
  <source>Register in QGIS</source>
  <translation>Registrera i QGIS</translation>
</message>
<message>
  <source>Exaggeration of the arrows</source>
  <translation>Förstoring av pilarna</translation>
</message>
<message>
  <source>Leave it empty for one that suits the map.</source>
  <translation>Lämna tomt för ett värde som passar kartan.</translation>
</message>
<message>
  <source>Unit of rotations in the report</source>
  <translation>Enhet för rotationer i rapporten</translation>
</message>
<message>
  <source>By default gon in the plane and arc seconds in 3D.</source>
  <translation>Som standard gon i planet och bågsekunder i 3D.</translation>
</message>
<message>
  <source>Residuals</source>
  <translation>Restfel</translation>
</message>
<message>
  <source>The common points in the reference CRS, with residuals and tests.</source>
  <translation>Passpunkterna i referensens koordinatsystem, med restfel och tester.</translation>
</message>
<message>
  <source>Residual arrows</source>
  <translation>Restfelspilar</translation>
</message>
<message>
  <source>The residuals as exaggerated arrows.</source>
  <translation>Restfelen som förstorade pilar.</translation>
</message>
<message>
  <source>Area of validity</source>
  <translation>Giltighetsområde</translation>
</message>
<message>
  <source>The area that the common points cover.</source>
  <translation>Det område som passpunkterna täcker.</translation>
</message>
<message>
  <source>All of the result, for the other algorithms. Keep it.</source>
  <translation>Hela resultatet, för de andra algoritmerna. Spara filen.</translation>
</message>
<message>
  <source>PROJ pipeline to the reference system</source>
  <translation>PROJ-pipeline till referenssystemet</translation>
</message>
<message>
  <source>PROJ pipeline to the local system</source>
  <translation>PROJ-pipeline till det lokala systemet</translation>
</message>
<message>
  <source>R.m.s. of the residuals (m)</source>
  <translation>Restfelens RMS (m)</translation>
</message>
<message>
  <source>Standard error of unit weight</source>
  <translation>Grundmedelfel</translation>
</message>
<message>
  <source>The registered CRS</source>
  <translation>Det registrerade koordinatsystemet</translation>
</message>
<message>
  <source>The model that was fitted</source>
  <translation>Modellen som passades in</translation>
</message>
<message>
  <source>R.m.s. error to expect at a new place in the area (m)</source>
  <translation>Förväntat RMS-fel på en ny plats i området (m)</translation>
</message>
<message>
  <source>Error that 95 % of places are within (m)</source>
  <translation>Fel som 95 % av platserna ligger inom (m)</translation>
</message>
<message>
  <source>Whether nothing needs a look</source>
  <translation>Om inget behöver granskas</translation>
</message>
<message>
  <source>Verdict</source>
  <translation>Omdöme</translation>
</message>
<message>
  <source>Local grid</source>
  <translation>Lokalt system</translation>
</message>
<message>
  <source>Next: read the report. To leave the suspects out, run again with outliers set to 'Exclude them'.</source>
  <translation>Nästa steg: läs rapporten. För att utesluta de misstänkta, kör igen med avvikande punkter satt till ”Uteslut dem”.</translation>
</message>
<message>
  <source>Next: read the report, then give the transformation file to 'Transform layer'.</source>
  <translation>Nästa steg: läs rapporten och använd sedan transformationsfilen i ”Transformera lager”.</translation>
</message>
<message>
  <source>Next: read the report and look at the arrows. If they are good, run again with 'Register in QGIS' ticked, or give the transformation file to 'Register transformation' or 'Transform layer'.</source>
  <translation>Nästa steg: läs rapporten och titta på pilarna. Om de ser bra ut, kör igen med ”Registrera i QGIS” ikryssat, eller använd transformationsfilen i ”Registrera transformation” eller ”Transformera lager”.</translation>
</message>
<message>
  <source>An old network is warped, so no formula fits it everywhere. This adds a correction for what a fit leaves, and gives a new transformation file that registers like any other.
The accuracy is that of a new place in the area, never that of the residuals. Where a correction would not help, it says so and changes nothing.</source>
  <translation>Ett gammalt nät är deformerat, så ingen formel passar överallt. Detta lägger till en restfelsmodell för det som en inpassning lämnar kvar, och ger en ny transformationsfil som registreras som vilken annan som helst.
Noggrannheten gäller en ny plats i området, aldrig restfelen. Där en restfelsmodell inte hjälper sägs det, och inget ändras.</translation>
</message>
<message>
  <source>Correct the residuals</source>
  <translation>Skapa restfelsmodell</translation>
</message>
<message>
  <source>distortion,rubber sheet,tin,tinshift,ntv2,collocation,spline,grid</source>
  <translation>deformation,restfel,restfelsmodell,korrektion,gummiduk,kollokation,rutnät,distortion,rubber sheet,tin,tinshift,ntv2,collocation,spline,grid</translation>
</message>
<message>
  <source>A TIN passes through each point exactly, as cadastral work may demand. A smooth model filters noise and resists blunders.</source>
  <translation>Ett TIN går exakt genom varje punkt, vilket fastighetsmätning kan kräva. En jämn modell filtrerar brus och står emot grova fel.</translation>
</message>
<message>
  <source>Method</source>
  <translation>Metod</translation>
</message>
<message>
  <source>Linear TIN</source>
  <translation>Linjärt TIN</translation>
</message>
<message>
  <source>Smooth model (collocation)</source>
  <translation>Jämn modell (kollokation)</translation>
</message>
<message>
  <source>Against the model. Leave it empty for a tenth of the model's error.</source>
  <translation>Mot modellen. Lämna tomt för en tiondel av modellens fel.</translation>
</message>
<message>
  <source>Tolerance of the files (m)</source>
  <translation>Filernas tolerans (m)</translation>
</message>
<message>
  <source>Leave it empty for a quarter of the area's size.</source>
  <translation>Lämna tomt för en fjärdedel av områdets storlek.</translation>
</message>
<message>
  <source>Width of the fading margin (m)</source>
  <translation>Uttoningszonens bredd (m)</translation>
</message>
<message>
  <source>Arrows that show how the correction moves local data on the map.</source>
  <translation>Pilar som visar hur restfelsmodellen flyttar lokala data på kartan.</translation>
</message>
<message>
  <source>Correction field</source>
  <translation>Korrektionsfält</translation>
</message>
<message>
  <source>Expected error</source>
  <translation>Förväntat fel</translation>
</message>
<message>
  <source>Cells that show where more points would help.</source>
  <translation>Rutor som visar var fler punkter skulle hjälpa.</translation>
</message>
<message>
  <source>PROJ tinshift file</source>
  <translation>Tinshift-fil för PROJ</translation>
</message>
<message>
  <source>The pipelines refer to it.</source>
  <translation>PROJ-pipelines hänvisar till den.</translation>
</message>
<message>
  <source>JSON files (*.json)</source>
  <translation>JSON-filer (*.json)</translation>
</message>
<message>
  <source>The whole transformation, where both systems have datums.</source>
  <translation>Hela transformationen, när båda systemen har ett datum.</translation>
</message>
<message>
  <source>NTv2 grid</source>
  <translation>NTv2-grid</translation>
</message>
<message>
  <source>The method that was used</source>
  <translation>Metoden som användes</translation>
</message>
<message>
  <source>The NTv2 grid leads from the local datum to the reference datum. It has cells of {spacing:g}″, and is within {difference} of the fit.</source>
  <translation>NTv2-gridet leder från det lokala datumet till referensdatumet. Det har celler på {spacing:g}″ och ligger inom {difference} från inpassningen.</translation>
</message>
<message>
  <source>Start here. Pick the same points in your local grid and in the national system, and the field that names them in each.
Every model that applies is tried and judged by how well it predicts points that it has not seen. You get the simplest that is not significantly worse than the best, with blunders marked and the accuracy in plain words.</source>
  <translation>Börja här. Välj samma punkter i ditt lokala system och i det nationella systemet, och det fält som namnger dem i vardera lagret.
Alla tillämpliga modeller provas och bedöms efter hur väl de förutsäger punkter som de inte har sett. Du får den enklaste som inte är signifikant sämre än den bästa, med grova fel markerade och noggrannheten i klartext.</translation>
</message>
<message>
  <source>Find the best fit</source>
  <translation>Hitta bästa inpassning</translation>
</message>
<message>
  <source>start,automatic,recommend,helmert,local grid,transformation,crs</source>
  <translation>börja,automatisk,rekommendera,inpassning,lokalt system,koordinatsystem,start,automatic,helmert,local grid,transformation,crs</translation>
</message>
<message>
  <source>Neighbours that once shared a grid each have their own version of it, and separate fits disagree at the borders. This fits them all at once, tied by weighted points along the borders (Reit 2010, §11).
Put all local points in one layer, and give the municipalities as polygons. You get a transformation for each, and the gaps before and after.</source>
  <translation>Grannar som en gång delade ett system har var sin version av det, och separata inpassningar stämmer inte överens vid gränserna. Här passas alla in samtidigt, sammanbundna av viktade punkter längs gränserna (Reit 2010, §11).
Lägg alla lokala punkter i ett lager och ange kommunerna som polygoner. Du får en transformation för varje kommun, och glappen före och efter.</translation>
</message>
<message>
  <source>Block fit of neighbouring municipalities</source>
  <translation>Blockinpassning av grannkommuner</translation>
</message>
<message>
  <source>multiple fit,border,region,ties,gaps</source>
  <translation>multipel inpassning,gräns,region,konnektionspunkter,glapp,multiple fit,border,ties,gaps</translation>
</message>
<message>
  <source>The municipalities must have the same names in every layer.</source>
  <translation>Kommunerna måste ha samma namn i alla lager.</translation>
</message>
<message>
  <source>Local field with the municipality</source>
  <translation>Lokalt fält med kommunen</translation>
</message>
<message>
  <source>Leave it empty to go by the polygons.</source>
  <translation>Lämna tomt för att gå efter polygonerna.</translation>
</message>
<message>
  <source>Ties are made along the borders that they share.</source>
  <translation>Konnektionspunkter skapas längs deras gemensamma gränser.</translation>
</message>
<message>
  <source>Municipalities</source>
  <translation>Kommuner</translation>
</message>
<message>
  <source>Field with the municipality's name</source>
  <translation>Fält med kommunens namn</translation>
</message>
<message>
  <source>Model</source>
  <translation>Modell</translation>
</message>
<message>
  <source>Each municipality gets its own parameters.</source>
  <translation>Varje kommun får egna parametrar.</translation>
</message>
<message>
  <source>As a number of common points. Zero gives the separate fits; more closes the gaps.</source>
  <translation>Som ett antal passpunkter. Noll ger de separata inpassningarna; högre vikt sluter glappen.</translation>
</message>
<message>
  <source>Weight of a tie</source>
  <translation>Vikt för en konnektionspunkt</translation>
</message>
<message>
  <source>Leave it empty for that between the common points.</source>
  <translation>Lämna tomt för avståndet mellan passpunkterna.</translation>
</message>
<message>
  <source>Distance between ties (m)</source>
  <translation>Avstånd mellan konnektionspunkter (m)</translation>
</message>
<message>
  <source>Points on the borders, to use in place of those made from polygons.</source>
  <translation>Punkter på gränserna, som används i stället för dem som skapas ur polygoner.</translation>
</message>
<message>
  <source>Your own ties</source>
  <translation>Egna konnektionspunkter</translation>
</message>
<message>
  <source>Field with one municipality of the tie</source>
  <translation>Fält med konnektionspunktens ena kommun</translation>
</message>
<message>
  <source>Field with the other municipality</source>
  <translation>Fält med den andra kommunen</translation>
</message>
<message>
  <source>Transformation files</source>
  <translation>Transformationsfiler</translation>
</message>
<message>
  <source>A file and a report for each municipality.</source>
  <translation>En fil och en rapport för varje kommun.</translation>
</message>
<message>
  <source>Gaps at the borders</source>
  <translation>Glapp vid gränserna</translation>
</message>
<message>
  <source>The ties, with the gap in metres before and after.</source>
  <translation>Konnektionspunkterna, med glappet i meter före och efter.</translation>
</message>
<message>
  <source>Horizontal r.m.s. of the residuals (m)</source>
  <translation>Restfelens RMS i plan (m)</translation>
</message>
<message>
  <source>R.m.s. gap between the separate fits (m)</source>
  <translation>Glapp mellan de separata inpassningarna, RMS (m)</translation>
</message>
<message>
  <source>R.m.s. gap in the block (m)</source>
  <translation>Glapp i blocket, RMS (m)</translation>
</message>
<message>
  <source>The registered CRSs</source>
  <translation>De registrerade koordinatsystemen</translation>
</message>
<message>
  <source>Give the municipalities as polygons, or give both your own ties and the local field with the municipality.</source>
  <translation>Ange kommunerna som polygoner, eller ange både egna konnektionspunkter och det lokala fältet med kommunernas namn.</translation>
</message>
<message>
  <source>The layer {layer} needs a CRS, and the fields that name its municipalities ({fields}).</source>
  <translation>Lagret {layer} behöver ett koordinatsystem och de fält som anger dess kommuner ({fields}).</translation>
</message>
<message>
  <source>Next: read the report, then register each municipality's transformation file.</source>
  <translation>Nästa steg: läs rapporten och registrera sedan varje kommuns transformationsfil.</translation>
</message>
<message>
  <source>Finds how an old horizontal datum lies in a geocentric one, from latitudes and longitudes alone (Vaníček et al. 2002). It suits a country or a continent with poor heights or none.
Both layers need their true CRS. Z is not used.</source>
  <translation>Bestämmer hur ett gammalt horisontellt datum ligger i ett geocentriskt, enbart ur latituder och longituder (Vaníček et al. 2002). Det passar ett land eller en kontinent med dåliga eller inga höjder.
Båda lagren måste ha sitt rätta koordinatsystem. Z används inte.</translation>
</message>
<message>
  <source>Horizontal datum fit</source>
  <translation>Inpassning av horisontellt datum</translation>
</message>
<message>
  <source>datum shift,misalignment,origin,distortion,four parameters</source>
  <translation>datumskift,snedorientering,origo,fundamentalpunkt,deformation,fyra parametrar,datum shift,misalignment,origin,distortion,four parameters</translation>
</message>
<message>
  <source>A datum that was set up at one origin can only be turned about the normal there: four parameters.</source>
  <translation>Ett datum som lagts fast i en enda fundamentalpunkt kan bara vridas kring normalen där: fyra parametrar.</translation>
</message>
<message>
  <source>Longitude and latitude, or a point with its CRS. Leave it empty for the centre of the points.</source>
  <translation>Longitud och latitud, eller en punkt med sitt koordinatsystem. Lämna tomt för punkternas mitt.</translation>
</message>
<message>
  <source>Origin of the datum</source>
  <translation>Datumets fundamentalpunkt</translation>
</message>
<message>
  <source>Distortion of the network</source>
  <translation>Nätets deformation</translation>
</message>
<message>
  <source>Estimated together with the datum, and reported apart. Terms that cannot be told from it are refused.</source>
  <translation>Skattas tillsammans med datumet och redovisas för sig. Termer som inte kan skiljas från datumet avvisas.</translation>
</message>
<message>
  <source>None</source>
  <translation>Ingen</translation>
</message>
<message>
  <source>Scale</source>
  <translation>Skala</translation>
</message>
<message>
  <source>Polynomial of the first order</source>
  <translation>Polynom av första graden</translation>
</message>
<message>
  <source>Polynomial of the second order</source>
  <translation>Polynom av andra graden</translation>
</message>
<message>
  <source>Fits the difference between two height systems, from benchmarks known in both, or from GNSS heights and levelled ones. One layer with both heights may be given twice. Positions come from the reference layer.
Give a horizontal transformation too, and the result moves east, north and height. Without one, positions stay as they are. A registered CRS moves positions only; use 'Transform layer' for heights.</source>
  <translation>Passar in skillnaden mellan två höjdsystem, från fixpunkter som är kända i båda, eller från GNSS-höjder och avvägda höjder. Ett lager med båda höjderna kan anges två gånger. Lägena tas från referenslagret.
Ange också en plan transformation, så flyttar resultatet öst, norr och höjd. Utan en sådan ligger lägena kvar. Ett registrerat koordinatsystem flyttar bara lägen; använd ”Transformera lager” för höjder.</translation>
</message>
<message>
  <source>Fit heights</source>
  <translation>Passa in höjder</translation>
</message>
<message>
  <source>vertical,height system,levelling,benchmark,geoid,datum,z,elevation</source>
  <translation>vertikal,höjdsystem,avvägning,fixpunkt,geoid,datum,z,höjd</translation>
</message>
<message>
  <source>Leave it empty for the layer's Z.</source>
  <translation>Lämna tomt för lagrets Z.</translation>
</message>
<message>
  <source>Field with the local height</source>
  <translation>Fält med den lokala höjden</translation>
</message>
<message>
  <source>Field with the reference height</source>
  <translation>Fält med referenshöjden</translation>
</message>
<message>
  <source>Automatic takes the simplest that the benchmarks support.</source>
  <translation>Automatiskt tar den enklaste som fixpunkterna ger stöd för.</translation>
</message>
<message>
  <source>Horizontal fit to add the heights to</source>
  <translation>Plan inpassning att lägga höjderna till</translation>
</message>
<message>
  <source>Where one of the heights is above the ellipsoid. It is taken off first, and kept in the result.</source>
  <translation>När en av höjderna är över ellipsoiden. Geoiden dras av först och sparas i resultatet.</translation>
</message>
<message>
  <source>Geoid grid</source>
  <translation>Geoidgitter</translation>
</message>
<message>
  <source>Errors are always in metres.</source>
  <translation>Felen anges alltid i meter.</translation>
</message>
<message>
  <source>As the CRS says, or metres</source>
  <translation>Enligt koordinatsystemet, annars meter</translation>
</message>
<message>
  <source>Unit of the local heights</source>
  <translation>De lokala höjdernas enhet</translation>
</message>
<message>
  <source>Unit of the reference heights</source>
  <translation>Referenshöjdernas enhet</translation>
</message>
<message>
  <source>Height difference</source>
  <translation>Höjdskillnad</translation>
</message>
<message>
  <source>Contours of the reference minus the local height.</source>
  <translation>Isolinjer för referenshöjd minus lokal höjd.</translation>
</message>
<message>
  <source>What to add to a local height. The log gives its error.</source>
  <translation>Vad som ska läggas till en lokal höjd. Loggen anger dess fel.</translation>
</message>
<message>
  <source>GTX grid of heights</source>
  <translation>GTX-gitter för höjder</translation>
</message>
<message>
  <source>From the reference heights to the local ones, in metres, in the reference CRS.</source>
  <translation>Från referenshöjderna till de lokala, i meter, i referenssystemet.</translation>
</message>
<message>
  <source>Vertical tinshift</source>
  <translation>Vertikal tinshift</translation>
</message>
<message>
  <source>{name}, heights</source>
  <translation>{name}, höjder</translation>
</message>
<message>
  <source>The geoid grid cannot be opened. Give a GTX or GeoTIFF file.</source>
  <translation>Geoidgittret kan inte öppnas. Ange en GTX- eller GeoTIFF-fil.</translation>
</message>
<message>
  <source>Fits the seven-parameter transformation between two datums, at any rotation (Reit 2010, §4 to §7).
Both layers need their true CRS, and Z is the height above the ellipsoid. Layers without Z get zero heights. Plain X, Y and Z with no CRS can be fitted too.</source>
  <translation>Passar in sjuparametertransformationen mellan två datum, vid godtycklig rotation (Reit 2010, §4 till §7).
Båda lagren måste ha sitt rätta koordinatsystem, och Z är höjden över ellipsoiden. Lager utan Z får höjden noll. Även rena X, Y och Z utan koordinatsystem kan passas in.</translation>
</message>
<message>
  <source>3D Helmert fit</source>
  <translation>3D-Helmertinpassning</translation>
</message>
<message>
  <source>seven parameters,bursa-wolf,datum shift,similarity,geocentric,towgs84</source>
  <translation>sju parametrar,sjuparameter,datumskift,likformig,geocentrisk,seven parameters,bursa-wolf,datum shift,similarity,geocentric,towgs84</translation>
</message>
<message>
  <source>Heights</source>
  <translation>Höjder</translation>
</message>
<message>
  <source>Take them as given only if both layers have good ellipsoidal heights. For a country with poor heights, drop the constraint; for a municipality, set them to zero.</source>
  <translation>Använd dem som de är bara om båda lagren har bra ellipsoidhöjder. För ett land med dåliga höjder, släpp höjdtvånget; för en kommun, sätt dem till noll.</translation>
</message>
<message>
  <source>As given</source>
  <translation>Som angivna</translation>
</message>
<message>
  <source>No height constraint</source>
  <translation>Utan höjdtvång</translation>
</message>
<message>
  <source>Zero in both systems</source>
  <translation>Noll i båda systemen</translation>
</message>
<message>
  <source>No height constraint, reference heights zero</source>
  <translation>Utan höjdtvång, referenshöjder noll</translation>
</message>
<message>
  <source>Parameters to estimate</source>
  <translation>Parametrar att skatta</translation>
</message>
<message>
  <source>The others are held at zero. For plain Cartesian layers x, y and z are the layers' own axes.</source>
  <translation>De övriga hålls fasta på noll. För rent kartesiska lager är x, y och z lagrens egna axlar.</translation>
</message>
<message>
  <source>Ignore both CRSs, as for a laser scan or a site model.</source>
  <translation>Bortse från båda koordinatsystemen, som för en laserskanning eller en byggplatsmodell.</translation>
</message>
<message>
  <source>Plain Cartesian X, Y and Z</source>
  <translation>Rent kartesiska X, Y och Z</translation>
</message>
<message>
  <source>Fits a shift, a rotation and a scale in the plane between two point layers. It suits a building site or a town. Over more than about ten kilometres a projection fit is often better.
The local layer's CRS is ignored. A geographic reference layer is projected first.</source>
  <translation>Passar in en translation, en rotation och en skala i planet mellan två punktlager. Det passar en byggplats eller en tätort. Över mer än ungefär tio kilometer är en projektionsinpassning ofta bättre.
Det lokala lagrets koordinatsystem ignoreras. Ett geografiskt referenslager projiceras först.</translation>
</message>
<message>
  <source>Plane fit</source>
  <translation>Plan inpassning</translation>
</message>
<message>
  <source>helmert,2d,affine,similarity,rigid,shift,local grid,transformation</source>
  <translation>helmert,2d,affin,likformig,unitär,translation,lokalt system,inpassning,affine,similarity,rigid,shift,local grid,transformation</translation>
</message>
<message>
  <source>Helmert keeps shapes, and rigid keeps lengths too. Affine changes shapes; use it for scanned maps.</source>
  <translation>Helmert bevarar former, och unitär bevarar även längder. Affin ändrar former; använd den för skannade kartor.</translation>
</message>
<message>
  <source>Finds the map projection that takes the reference system straight to the local grid (Reit 2010, §8 to §11). It suits a municipality or a whole country.
The local layer's CRS is ignored.</source>
  <translation>Hittar den kartprojektion som tar referenssystemet direkt till det lokala systemet (Reit 2010, §8 till §11). Den passar en kommun eller ett helt land.
Det lokala lagrets koordinatsystem används inte.</translation>
</message>
<message>
  <source>transverse mercator,gauss,krüger,lambert,cassini,soldner,stereographic,municipal,local grid,crs</source>
  <translation>transversal mercator,gauss,krüger,lambert,cassini,soldner,stereografisk,kommunal,lokalt system,koordinatsystem</translation>
</message>
<message>
  <source>Projection fit</source>
  <translation>Projektionsinpassning</translation>
</message>
<message>
  <source>Most local grids are Transverse Mercator. 'Find the best fit' tries them all.</source>
  <translation>De flesta lokala system är transversal Mercator. ”Hitta bästa inpassning” prövar alla.</translation>
</message>
<message>
  <source>A projection alone works in all software and formats, but only the oblique Mercator can follow a rotated grid. The 3D Helmert is for software that has no plane one.</source>
  <translation>En projektion ensam fungerar i alla program och format, men bara den sneda Mercator kan följa ett vridet system. 3D-Helmert är för program som saknar en plan.</translation>
</message>
<message>
  <source>With a plane Helmert</source>
  <translation>Med plan Helmert</translation>
</message>
<message>
  <source>Alone</source>
  <translation>Ensam</translation>
</message>
<message>
  <source>Held at this value. Leave it empty to estimate it.</source>
  <translation>Hålls fast på detta värde. Lämna tomt för att skatta det.</translation>
</message>
<message>
  <source>Scale on the central meridian</source>
  <translation>Skala på medelmeridianen</translation>
</message>
<message>
  <source>Only the Transverse Mercator goes with a 3D Helmert. Choose a plane Helmert.</source>
  <translation>Bara transversal Mercator kan kombineras med 3D-Helmert. Välj en plan Helmert.</translation>
</message>
<message>
  <source>Frees the parameters of a 3D Helmert one step at a time, and last drops the height constraint (Reit 2010, §7). The report has a residual map for each step, and says whether dropping the constraint helps.
The layers hold all eight steps; filter them by the field 'step'. The other outputs are those of the advised fit.</source>
  <translation>Släpper parametrarna i en 3D-Helmert fria ett steg i taget, och släpper till sist höjdtvånget (Reit 2010, §7). Rapporten har en restfelskarta för varje steg och anger om det hjälper att släppa tvånget.
Lagren innehåller alla åtta steg; filtrera dem på fältet 'step'. Övriga utdata hör till den rekommenderade inpassningen.</translation>
</message>
<message>
  <source>Study the 3D parameters</source>
  <translation>Studera 3D-parametrarna</translation>
</message>
<message>
  <source>step by step,seven parameters,height constraint,tilt,analysis</source>
  <translation>steg för steg,sju parametrar,höjdtvång,lutning,analys,seven parameters,height constraint,tilt</translation>
</message>
<message>
  <source>Common points</source>
  <translation>Passpunkter</translation>
</message>
<message>
  <source>Fit</source>
  <translation>Inpassning</translation>
</message>
<message>
  <source>GNSS networks</source>
  <translation>GNSS-nät</translation>
</message>
<message>
  <source>Use a transformation</source>
  <translation>Använd en transformation</translation>
</message>
<message>
  <source>Cancelled. Nothing was written or registered.</source>
  <translation>Avbrutet. Inget skrevs eller registrerades.</translation>
</message>
<message>
  <source>A {suffix} file cannot store this CRS and drops it without a word. Save as GeoPackage, or assign the CRS each time the file is opened.</source>
  <translation>En {suffix}-fil kan inte lagra detta koordinatsystem och tappar det utan varning. Spara som GeoPackage, eller tilldela koordinatsystemet varje gång filen öppnas.</translation>
</message>
<message>
  <source>GEOS could not triangulate the points. Look for points that nearly coincide.</source>
  <translation>GEOS kunde inte triangulera punkterna. Leta efter punkter som nästan sammanfaller.</translation>
</message>
<message>
  <source>One HTML file that needs no network.</source>
  <translation>En enda HTML-fil som inte behöver något nätverk.</translation>
</message>
<message>
  <source>HTML files (*.html)</source>
  <translation>HTML-filer (*.html)</translation>
</message>
<message>
  <source>DatumFit transformations (*.json)</source>
  <translation>DatumFit-transformationer (*.json)</translation>
</message>
<message>
  <source>{reason}. Choose another place, or another format, such as GeoPackage.</source>
  <translation>{reason}. Välj en annan plats eller ett annat format, till exempel GeoPackage.</translation>
</message>
<message>
  <source>Cannot write all features to {output}: {reason}. Choose another format, such as GeoPackage.</source>
  <translation>Kan inte skriva alla objekt till {output}: {reason}. Välj ett annat format, till exempel GeoPackage.</translation>
</message>
<message>
  <source>Two outputs are both set to {path}. Give each a name of its own.</source>
  <translation>Två utdata är båda satta till {path}. Ge dem var sitt namn.</translation>
</message>
<message>
  <source>The output {path} is also an input, and inputs are never changed. Choose another name.</source>
  <translation>Utdata {path} är också indata, och indata ändras aldrig. Välj ett annat namn.</translation>
</message>
<message>
  <source>{parameter} takes {rows} rows of {columns} numbers, none of them negative. Complete it, or clear it.</source>
  <translation>{parameter} ska ha {rows} rader med {columns} tal, inget av dem negativt. Fyll i resten, eller töm tabellen.</translation>
</message>
<message>
  <source>The layer {layer} has no field {field} ({parameter}). Its fields are: {fields}.</source>
  <translation>Lagret {layer} har inget fält {field} ({parameter}). Dess fält är: {fields}.</translation>
</message>
<message>
  <source>The text of {path} is not Unicode, so letters such as å, ä and ö are lost. Choose its encoding under Layer Properties &gt; Source, and run again.</source>
  <translation>Texten i {path} är inte Unicode, så bokstäver som å, ä och ö går förlorade. Välj dess teckenkodning under Lageregenskaper &gt; Källa och kör igen.</translation>
</message>
<message>
  <source>A {suffix} file gets arcs as short lines, and may lose M values. Save as GeoPackage to keep them.</source>
  <translation>En {suffix}-fil får bågar som korta linjer och kan förlora M-värden. Spara som GeoPackage för att behålla dem.</translation>
</message>
<message>
  <source>The output {path} names a layer inside a file. Give a file name alone, or choose 'Save to GeoPackage' to add a table to an existing GeoPackage.</source>
  <translation>Utdata {path} anger ett lager inuti en fil. Ange bara ett filnamn, eller välj 'Spara till GeoPackage' för att lägga till en tabell i ett befintligt GeoPackage.</translation>
</message>
<message>
  <source>A {suffix} file rounds coordinates, typically to a centimetre. Save as GeoPackage to keep them.</source>
  <translation>En {suffix}-fil avrundar koordinaterna, vanligen till en centimeter. Spara som GeoPackage för att behålla dem.</translation>
</message>
<message>
  <source>A {suffix} file gets the attributes alone, with no geometry. Save as GeoPackage to keep it.</source>
  <translation>En {suffix}-fil får bara attributen, ingen geometri. Spara som GeoPackage för att behålla den.</translation>
</message>
<message>
  <source>Adjusts GNSS baselines in three dimensions (Jivall 1991, §6 and §7.3). Adjust free first, to judge the measurements by themselves.
The stations can be the reference points of a fit. The report points to a station or a session that the large residuals share.</source>
  <translation>Utjämnar GNSS-baslinjer i tre dimensioner (Jivall 1991, §6 och §7.3). Gör först en fri utjämning, för att bedöma mätningarna för sig.
Stationerna kan vara referenspunkter i en inpassning. Rapporten pekar ut en station eller session som de stora restfelen har gemensamt.</translation>
</message>
<message>
  <source>Adjust network</source>
  <translation>Utjämna nät</translation>
</message>
<message>
  <source>gnss,gps,least squares,control survey,error ellipses</source>
  <translation>gnss,gps,nätutjämning,minsta kvadrat,stommätning,felellipser,least squares,control survey,error ellipses</translation>
</message>
<message>
  <source>Control stations</source>
  <translation>Utgångspunkter</translation>
</message>
<message>
  <source>A free network is only placed by them.</source>
  <translation>Ett fritt nät använder dem bara för sin placering.</translation>
</message>
<message>
  <source>Hold the control horizontally where its heights are poor.</source>
  <translation>Håll utgångspunkterna fasta bara i plan om deras höjder är dåliga.</translation>
</message>
<message>
  <source>Datum</source>
  <translation>Datum</translation>
</message>
<message>
  <source>The baselines' own covariances are usually too hopeful; rescale them.</source>
  <translation>Baslinjernas egna kovarianser är oftast för optimistiska; skala om dem.</translation>
</message>
<message>
  <source>Weights</source>
  <translation>Vikter</translation>
</message>
<message>
  <source>Large residuals</source>
  <translation>Stora restfel</translation>
</message>
<message>
  <source>One baseline at a time, the worst first. Jivall down-weights above the warning limit, and rejects above the rejection limit. Weights that are too hopeful are rescaled first.</source>
  <translation>En baslinje i taget, den sämsta först. Jivall viktar ned över varningsgränsen och förkastar över kassationsgränsen. Alltför optimistiska vikter skalas först om.</translation>
</message>
<message>
  <source>Down-weight them</source>
  <translation>Vikta ned dem</translation>
</message>
<message>
  <source>Down-weight or reject them</source>
  <translation>Vikta ned eller kassera dem</translation>
</message>
<message>
  <source>The baselines' own standard errors are multiplied by this.</source>
  <translation>Baslinjernas egna medelfel multipliceras med detta.</translation>
</message>
<message>
  <source>Solve for scale and rotation</source>
  <translation>Skatta skala och rotation</translation>
</message>
<message>
  <source>Between the baselines and the control.</source>
  <translation>Mellan baslinjerna och utgångspunkterna.</translation>
</message>
<message>
  <source>Station to hold in height</source>
  <translation>Station som hålls fast i höjd</translation>
</message>
<message>
  <source>Leave it empty for the first control station.</source>
  <translation>Lämna tomt för den första utgångspunkten.</translation>
</message>
<message>
  <source>The rows are north, east and up; or X, Y and Z.</source>
  <translation>Raderna är norr, öst och upp; eller X, Y och Z.</translation>
</message>
<message>
  <source>Your own standard weights</source>
  <translation>Egna standardvikter</translation>
</message>
<message>
  <source>Horizontal factor</source>
  <translation>Faktor i plan</translation>
</message>
<message>
  <source>Vertical factor</source>
  <translation>Faktor i höjd</translation>
</message>
<message>
  <source>For standardised residuals.</source>
  <translation>För standardiserade restfel.</translation>
</message>
<message>
  <source>Warning limit</source>
  <translation>Varningsgräns</translation>
</message>
<message>
  <source>Rejection limit</source>
  <translation>Kassationsgräns</translation>
</message>
<message>
  <source>Leave a baseline alone whose only fault is a height error below 0.2 m.</source>
  <translation>Låt en baslinje vara om dess enda brist är ett höjdfel under 0,2 m.</translation>
</message>
<message>
  <source>Heights will not be used</source>
  <translation>Höjderna ska inte användas</translation>
</message>
<message>
  <source>By Jivall's eq. 17, where the sessions are known.</source>
  <translation>Enligt Jivalls ekv. 17, när sessionerna är kända.</translation>
</message>
<message>
  <source>Rescale for trivial baselines</source>
  <translation>Skala om för triviala baslinjer</translation>
</message>
<message>
  <source>Leave it empty for that of the control, or else WGS 84.</source>
  <translation>Lämna tomt för utgångspunkternas, eller annars WGS 84.</translation>
</message>
<message>
  <source>CRS of the stations</source>
  <translation>Stationernas koordinatsystem</translation>
</message>
<message>
  <source>Exaggeration of the ellipses</source>
  <translation>Förstoring av ellipserna</translation>
</message>
<message>
  <source>Stations</source>
  <translation>Stationer</translation>
</message>
<message>
  <source>With geocentric x, y and z, and standard errors in metres.</source>
  <translation>Med geocentriska x, y och z, och medelfel i meter.</translation>
</message>
<message>
  <source>Error ellipses</source>
  <translation>Felellipser</translation>
</message>
<message>
  <source>Standard error ellipses, exaggerated.</source>
  <translation>Medelfelsellipser, förstorade.</translation>
</message>
<message>
  <source>The baselines with their residuals; down-weighted and rejected ones are marked.</source>
  <translation>Baslinjerna med sina restfel; nedviktade och kasserade är markerade.</translation>
</message>
<message>
  <source>Network sketch</source>
  <translation>Nätskiss</translation>
</message>
<message>
  <source>Degrees of freedom</source>
  <translation>Frihetsgrader</translation>
</message>
<message>
  <source>The control has no heights to hold fixed. Give it Z values, or hold it horizontally.</source>
  <translation>Utgångspunkterna har inga höjder att hålla fasta. Ge dem Z-värden, eller håll dem fasta i plan.</translation>
</message>
<message>
  <source>The control has no heights, so it was placed at height zero. Each 10 m that this is wrong gives a scale error of 1.6 ppm.</source>
  <translation>Utgångspunkterna saknar höjder, så de placerades på höjden noll. Varje 10 m fel i detta ger ett skalfel på 1,6 ppm.</translation>
</message>
<message>
  <source>Choose a geographic or projected CRS for the stations. Their fields hold X, Y and Z.</source>
  <translation>Välj ett geografiskt eller projicerat koordinatsystem för stationerna. Deras fält innehåller X, Y och Z.</translation>
</message>
<message>
  <source>Next: read the report, then use the stations as the reference points of a fit.</source>
  <translation>Nästa steg: läs rapporten och använd sedan stationerna som referenspunkter i en inpassning.</translation>
</message>
<message>
  <source>Free</source>
  <translation>Fritt</translation>
</message>
<message>
  <source>Control fixed</source>
  <translation>Utgångspunkter fasta</translation>
</message>
<message>
  <source>Control fixed horizontally, and one station in height</source>
  <translation>Utgångspunkter fasta i plan, och en station i höjd</translation>
</message>
<message>
  <source>Standard: north, east and up</source>
  <translation>Standard: norr, öst och upp</translation>
</message>
<message>
  <source>From the baselines</source>
  <translation>Från baslinjerna</translation>
</message>
<message>
  <source>Standard: X, Y and Z, for Sweden</source>
  <translation>Standard: X, Y och Z, för Sverige</translation>
</message>
<message>
  <source>Checks each baseline's quality figures, each session by itself, repeated baselines and the misclosures of short loops, by the limits of Jivall (1991, §4.8 and §5). A figure that the file lacks is marked as not checked.
A baseline that fails the criteria is marked as rejected, and the adjustment leaves it out. A loop cannot tell which of its baselines is wrong, so it only colours them.</source>
  <translation>Kontrollerar varje baslinjes kvalitetstal, varje session för sig, dubbelmätta baslinjer och slutningsfelen i korta slingor, mot gränserna i Jivall (1991, §4.8 och §5). Ett tal som saknas i filen markeras som ej kontrollerat.
En baslinje som inte klarar kriterierna markeras som kasserad, och utjämningen utelämnar den. En slinga kan inte avgöra vilken av dess baslinjer som är fel, så den färgar dem bara.</translation>
</message>
<message>
  <source>Check baselines</source>
  <translation>Kontrollera baslinjer</translation>
</message>
<message>
  <source>gnss,gps,loop closure,misclosure,repeated,session,quality</source>
  <translation>gnss,gps,slinga,slutningsfel,dubbelmätt,session,kvalitet,loop closure,misclosure,repeated,quality</translation>
</message>
<message>
  <source>Warning a (mm)</source>
  <translation>Varning a (mm)</translation>
</message>
<message>
  <source>Warning b (mm/km)</source>
  <translation>Varning b (mm/km)</translation>
</message>
<message>
  <source>Rejection a (mm)</source>
  <translation>Kassation a (mm)</translation>
</message>
<message>
  <source>Rejection b (mm/km)</source>
  <translation>Kassation b (mm/km)</translation>
</message>
<message>
  <source>Known station</source>
  <translation>Känd station</translation>
</message>
<message>
  <source>Needed for a table that has no positions.</source>
  <translation>Behövs för en tabell som saknar positioner.</translation>
</message>
<message>
  <source>The rows are ambiguities (cycles), test ratio, r.m.s. (mm) and float against fix (mm).</source>
  <translation>Raderna är periodobekanta (cykler), testkvot, RMS (mm) och flytlösning mot fixlösning (mm).</translation>
</message>
<message>
  <source>Criteria</source>
  <translation>Kriterier</translation>
</message>
<message>
  <source>Jivall's Table 1 or 2.</source>
  <translation>Jivalls tabell 1 eller 2.</translation>
</message>
<message>
  <source>Your own criteria</source>
  <translation>Egna kriterier</translation>
</message>
<message>
  <source>The rows are north, east, up, horizontal and 3D.</source>
  <translation>Raderna är norr, öst, upp, plan och 3D.</translation>
</message>
<message>
  <source>Limits for repeated baselines</source>
  <translation>Gränser för dubbelmätta baslinjer</translation>
</message>
<message>
  <source>Limits for loops</source>
  <translation>Gränser för slingor</translation>
</message>
<message>
  <source>Shortest observation (minutes)</source>
  <translation>Kortaste observationstid (minuter)</translation>
</message>
<message>
  <source>A shorter one gets a warning.</source>
  <translation>En kortare ger en varning.</translation>
</message>
<message>
  <source>Largest residual within a session (m)</source>
  <translation>Största restfel inom en session (m)</translation>
</message>
<message>
  <source>A larger one gets a warning.</source>
  <translation>Ett större ger en varning.</translation>
</message>
<message>
  <source>Checked baselines</source>
  <translation>Kontrollerade baslinjer</translation>
</message>
<message>
  <source>The input of 'Adjust network'.</source>
  <translation>Indata till ”Utjämna nät”.</translation>
</message>
<message>
  <source>Repeated baselines</source>
  <translation>Dubbelmätta baslinjer</translation>
</message>
<message>
  <source>Their differences, in metres.</source>
  <translation>Deras differenser, i meter.</translation>
</message>
<message>
  <source>Loops</source>
  <translation>Slingor</translation>
</message>
<message>
  <source>Their misclosures, in metres.</source>
  <translation>Deras slutningsfel, i meter.</translation>
</message>
<message>
  <source>Number of warnings</source>
  <translation>Antal varningar</translation>
</message>
<message>
  <source>Number of rejections</source>
  <translation>Antal kassationer</translation>
</message>
<message>
  <source>Warnings: {warnings}. Rejections: {rejections}. Checks passed: {passed}.</source>
  <translation>Varningar: {warnings}. Kassationer: {rejections}. Godkända kontroller: {passed}.</translation>
</message>
<message>
  <source>Next: look into each warning and rejection, correct what you find, and then run 'Adjust network'.</source>
  <translation>Nästa steg: undersök varje varning och kassation, rätta det du hittar och kör sedan ”Utjämna nät”.</translation>
</message>
<message>
  <source>Computes all baselines between stations that were observed at the same time, with RTKLIB, which must be installed. Coordinates are carried from one starting point, so that all are computed in the same absolute position (Jivall 1991, §4.5).
Antenna heights come from the RINEX headers. Antenna phase centres are not modelled, so use one kind of antenna.</source>
  <translation>Beräknar alla baslinjer mellan stationer som observerats samtidigt, med RTKLIB, som måste vara installerat. Koordinaterna förs vidare från en enda startpunkt, så att alla beräknas i samma absoluta läge (Jivall 1991, §4.5).
Antennhöjderna hämtas ur RINEX-filernas huvuden. Antennernas fascentrum modelleras inte, så använd en enda antenntyp.</translation>
</message>
<message>
  <source>Compute baselines from RINEX</source>
  <translation>Beräkna baslinjer från RINEX</translation>
</message>
<message>
  <source>gnss,gps,rtklib,static,post-processing</source>
  <translation>gnss,gps,rtklib,statisk,efterberäkning,static,post-processing</translation>
</message>
<message>
  <source>RINEX observation files</source>
  <translation>RINEX-observationsfiler</translation>
</message>
<message>
  <source>One for each station and session.</source>
  <translation>En för varje station och session.</translation>
</message>
<message>
  <source>RINEX navigation files</source>
  <translation>RINEX-navigationsfiler</translation>
</message>
<message>
  <source>The broadcast ephemerides for the same days.</source>
  <translation>Utsända bandata för samma dagar.</translation>
</message>
<message>
  <source>An error of 10 m in its height gives a scale error of up to 2 ppm.</source>
  <translation>Ett fel på 10 m i dess höjd ger ett skalfel på upp till 2 ppm.</translation>
</message>
<message>
  <source>Starting point</source>
  <translation>Startpunkt</translation>
</message>
<message>
  <source>Frequencies</source>
  <translation>Frekvenser</translation>
</message>
<message>
  <source>Jivall's limits are for L1.</source>
  <translation>Jivalls gränser gäller L1.</translation>
</message>
<message>
  <source>Elevation mask (degrees)</source>
  <translation>Elevationsgräns (grader)</translation>
</message>
<message>
  <source>Lower satellites are not used.</source>
  <translation>Lägre satelliter används inte.</translation>
</message>
<message>
  <source>With their covariances and quality figures.</source>
  <translation>Med sina kovarianser och kvalitetstal.</translation>
</message>
<message>
  <source>Number of baselines</source>
  <translation>Antal baslinjer</translation>
</message>
<message>
  <source>Give observation files of two or more stations, with different marker names.</source>
  <translation>Ange observationsfiler från två eller fler stationer, med olika punktnamn (marker name).</translation>
</message>
<message>
  <source>RTKLIB found no baseline to {stations}. Check that the observations overlap in time, and that the navigation files cover them.</source>
  <translation>RTKLIB hittade ingen baslinje till {stations}. Kontrollera att observationerna överlappar i tid och att navigationsfilerna täcker dem.</translation>
</message>
<message>
  <source>The starting point needs a height. Give the layer Z values.</source>
  <translation>Startpunkten behöver en höjd. Ge lagret Z-värden.</translation>
</message>
<message>
  <source>No starting point was given, so the rough position in the header of {name} is used. That is too poor for a control survey.</source>
  <translation>Ingen startpunkt angavs, så den ungefärliga positionen i filhuvudet för {name} används. Den är för dålig för stommätning.</translation>
</message>
<message>
  <source>No file has a position in its header. Give a starting point.</source>
  <translation>Ingen fil har en position i filhuvudet. Ange en startpunkt.</translation>
</message>
<message>
  <source>The last step of the model 'Connect a GNSS network'. It takes the plane Helmert from a free network to its control points, sets σ₀, the scale and the rotation beside the normal values of Jivall (1991, §7.2), and gives the stations in the control's CRS.</source>
  <translation>Sista steget i modellen ”Anslut ett GNSS-nät”. Det tar den plana Helmerttransformationen från ett fritt nät till dess utgångspunkter, jämför σ₀, skalan och rotationen med normalvärdena i Jivall (1991, §7.2) och ger stationerna i utgångspunkternas koordinatsystem.</translation>
</message>
<message>
  <source>Judge and apply a connection</source>
  <translation>Bedöm och tillämpa en anslutning</translation>
</message>
<message>
  <source>gnss,gps,helmert,control,national network</source>
  <translation>gnss,gps,helmert,anslutning,utgångspunkter,riksnät,control,national network</translation>
</message>
<message>
  <source>The free network, as it was the reference of that fit.</source>
  <translation>Det fria nätet, så som det var referens i den inpassningen.</translation>
</message>
<message>
  <source>Leave it empty to number them.</source>
  <translation>Lämna tomt för att numrera dem.</translation>
</message>
<message>
  <source>The rows are σ₀ (mm), scale (ppm) and rotation (mgon).</source>
  <translation>Raderna är σ₀ (mm), skala (ppm) och rotation (mgon).</translation>
</message>
<message>
  <source>Normal values</source>
  <translation>Normalvärden</translation>
</message>
<message>
  <source>From</source>
  <translation>Från</translation>
</message>
<message>
  <source>To</source>
  <translation>Till</translation>
</message>
<message>
  <source>Connected stations</source>
  <translation>Anslutna stationer</translation>
</message>
<message>
  <source>Their coordinates in the control's system.</source>
  <translation>Deras koordinater i utgångspunkternas system.</translation>
</message>
<message>
  <source>Standard error of one coordinate (m)</source>
  <translation>Medelfel för en koordinat (m)</translation>
</message>
<message>
  <source>Scale (ppm)</source>
  <translation>Skala (ppm)</translation>
</message>
<message>
  <source>Rotation (mgon)</source>
  <translation>Rotation (mgon)</translation>
</message>
<message>
  <source>A connection is a plane Helmert between stations and control points in the same projected CRS. Fit that.</source>
  <translation>En anslutning är en plan Helmert mellan stationer och utgångspunkter i samma projicerade koordinatsystem. Gör en sådan inpassning.</translation>
</message>
<message>
  <source>Standard error of one coordinate (mm)</source>
  <translation>Medelfel för en koordinat (mm)</translation>
</message>
<message>
  <source>unknown</source>
  <translation>okänt</translation>
</message>
<message>
  <source>larger than normal</source>
  <translation>större än normalt</translation>
</message>
<message>
  <source>normal, or better</source>
  <translation>normalt eller bättre</translation>
</message>
<message>
  <source>The connection beside normal values</source>
  <translation>Anslutningen jämförd med normalvärden</translation>
</message>
<message>
  <source>Value</source>
  <translation>Värde</translation>
</message>
<message>
  <source>Jivall's are for four or five stations of the Swedish national network. Signs do not count.</source>
  <translation>Jivalls värden gäller fyra eller fem stationer i det svenska riksnätet. Tecknen saknar betydelse.</translation>
</message>
<message>
  <source>Reads GNSS baselines from a CSV table, a Trimble data exchange file, an NGS G-file or RTKLIB's .pos files, and draws them on the map. Positions are carried along the baselines from one known station.</source>
  <translation>Läser GNSS-baslinjer från en CSV-tabell, en datautbytesfil från Trimble, en G-fil från NGS eller RTKLIB:s .pos-filer och ritar dem på kartan. Positionerna förs längs baslinjerna från en känd station.</translation>
</message>
<message>
  <source>Import baselines</source>
  <translation>Importera baslinjer</translation>
</message>
<message>
  <source>gnss,gps,vectors,trimble,g-file,rtklib,pos</source>
  <translation>gnss,gps,vektorer,baslinjer,g-fil,vectors,trimble,g-file,rtklib,pos</translation>
</message>
<message>
  <source>Baseline file</source>
  <translation>Baslinjefil</translation>
</message>
<message>
  <source>Its kind is told from its contents.</source>
  <translation>Filtypen avgörs av innehållet.</translation>
</message>
<message>
  <source>More files</source>
  <translation>Fler filer</translation>
</message>
<message>
  <source>Such as one .pos file for each baseline.</source>
  <translation>Till exempel en .pos-fil för varje baslinje.</translation>
</message>
<message>
  <source>Encoding</source>
  <translation>Teckenkodning</translation>
</message>
<message>
  <source>Such as cp1250 or cp850. Unicode is recognised by itself.</source>
  <translation>Till exempel cp1250 eller cp850. Unicode känns igen automatiskt.</translation>
</message>
<message>
  <source>Needed unless the file has positions of its own.</source>
  <translation>Behövs om filen inte har egna positioner.</translation>
</message>
<message>
  <source>Save them as GeoPackage, which keeps the correlations.</source>
  <translation>Spara dem som GeoPackage, som behåller korrelationerna.</translation>
</message>
<message>
  <source>Give either baseline files or a table.</source>
  <translation>Ange antingen baslinjefiler eller en tabell.</translation>
</message>
<message>
  <source>RTKLIB's program {program} was not found. Install RTKLIB (on Debian or Ubuntu, the package rtklib), or give the program's path under Settings, Options, Processing, Providers, DatumFit.</source>
  <translation>RTKLIB-programmet {program} hittades inte. Installera RTKLIB (på Debian eller Ubuntu paketet rtklib), eller ange programmets sökväg under Inställningar, Alternativ, Geobearbetning, Dataplugin, DatumFit.</translation>
</message>
<message>
  <source>{program} could not be started: {reason}</source>
  <translation>{program} kunde inte startas: {reason}</translation>
</message>
<message>
  <source>The layer {layer} cannot be brought into the reference CRS. Check its own CRS.</source>
  <translation>Lagret {layer} kan inte föras över till referensens koordinatsystem. Kontrollera lagrets eget koordinatsystem.</translation>
</message>
<message>
  <source>These points belong to no municipality: {ids}. Fill in the names.</source>
  <translation>Dessa punkter hör inte till någon kommun: {ids}. Fyll i namnen.</translation>
</message>
<message>
  <source>No polygon is named {missing}; the polygons are {names}. Use the same names in both layers.</source>
  <translation>Ingen polygon heter {missing}; polygonerna är {names}. Använd samma namn i båda lagren.</translation>
</message>
<message>
  <source>The ties are too close together. Give a wider spacing.</source>
  <translation>Konnektionspunkterna ligger för tätt. Ange ett större avstånd.</translation>
</message>
<message>
  <source>The geoid grid must be in longitude and latitude. Use its maker's GTX or GeoTIFF file.</source>
  <translation>Geoidgittret måste vara i longitud och latitud. Använd producentens GTX- eller GeoTIFF-fil.</translation>
</message>
<message>
  <source>The geoid grid lies elsewhere, or is too fine for so large an area. Use another.</source>
  <translation>Geoidgittret ligger någon annanstans eller är för tätt för ett så stort område. Använd ett annat.</translation>
</message>
<message>
  <source>Feature {id}</source>
  <translation>Objekt {id}</translation>
</message>
<message>
  <source>None of the known stations ({names}) is in the network ({stations}). Check the names.</source>
  <translation>Ingen av de kända stationerna ({names}) finns i nätet ({stations}). Kontrollera namnen.</translation>
</message>
<message>
  <source>These control stations have no baseline, and were not used: {names}. Check their spelling.</source>
  <translation>Dessa kända stationer har ingen baslinje och användes inte: {names}. Kontrollera stavningen.</translation>
</message>
<message>
  <source>The control layer has no CRS, or a geocentric one that its points do not fit. Assign it its true CRS.</source>
  <translation>Lagret med utgångspunkter saknar koordinatsystem, eller har ett geocentriskt som punkterna inte passar i. Tilldela det dess rätta koordinatsystem.</translation>
</message>
<message>
  <source>The control points are not on the earth in their CRS. Assign the layer its true CRS.</source>
  <translation>Utgångspunkterna ligger inte på jorden i sitt koordinatsystem. Tilldela lagret dess rätta koordinatsystem.</translation>
</message>
<message>
  <source>A control table needs the columns x, y and z, with geocentric coordinates in every row.</source>
  <translation>En tabell med utgångspunkter behöver kolumnerna x, y och z, med geocentriska koordinater på varje rad.</translation>
</message>
<message>
  <source>The {role} layer has no CRS. Assign it its true CRS (right-click the layer, Layer CRS) and run again.</source>
  <translation>Lagret ({role}) saknar koordinatsystem. Tilldela det dess rätta koordinatsystem (högerklicka på lagret, Lagrets referenskoordinatsystem) och kör igen.</translation>
</message>
<message>
  <source>The {role} layer has a geocentric CRS but lacks Z. Load it again with X, Y and Z.</source>
  <translation>Lagret ({role}) har ett geocentriskt koordinatsystem men saknar Z. Läs in det igen med X, Y och Z.</translation>
</message>
<message>
  <source>The {role} layer's CRS is in degrees, but its numbers are read as metres. If they are degrees, the result is meaningless: untick 'Plain Cartesian X, Y and Z' (CARTESIAN).</source>
  <translation>Lagret ({role}) har ett koordinatsystem i grader, men dess tal läses som meter. Om de är grader är resultatet meningslöst: avmarkera 'Rent kartesiska X, Y och Z' (CARTESIAN).</translation>
</message>
<message>
  <source>Choose an id field for both layers. To match the points by position, choose none and no key table.</source>
  <translation>Välj ett id-fält för båda lagren. För att para ihop punkterna efter läge, välj varken id-fält eller nyckeltabell.</translation>
</message>
<message>
  <source>No id fields were chosen, so {count} points were matched by their positions alone. They are named by their feature numbers in the local layer.</source>
  <translation>Inga id-fält valdes, så {count} punkter parades ihop enbart efter läge. De namnges efter sina objektnummer i det lokala lagret.</translation>
</message>
<message>
  <source>Some ids ({count}) differ only by leading zeros, such as {local} and {reference}.</source>
  <translation>Några id ({count}) skiljer sig bara genom inledande nollor, till exempel {local} och {reference}.</translation>
</message>
<message>
  <source>If they are the same points, tick 'Ignore leading zeros in ids' (IGNORE_ZEROS).</source>
  <translation>Om det är samma punkter, kryssa i ”Bortse från inledande nollor i id” (IGNORE_ZEROS).</translation>
</message>
<message>
  <source>They were matched.</source>
  <translation>De parades ihop.</translation>
</message>
<message>
  <source>A link has an end with no coordinates. Draw it again.</source>
  <translation>En länk har en ände utan koordinater. Rita om den.</translation>
</message>
<message>
  <source>Unmatched points in the {role} layer ({count}), which were not used: {ids}.</source>
  <translation>Punkter i lagret ({role}) som saknar motsvarighet och inte användes, {count} st: {ids}.</translation>
</message>
<message>
  <source>Points without a partner</source>
  <translation>Punkter utan motsvarighet</translation>
</message>
<message>
  <source>Layer</source>
  <translation>Lager</translation>
</message>
<message>
  <source>Id</source>
  <translation>Id</translation>
</message>
<message>
  <source>Both layers need heights. Give them Z, or choose the fields that hold the heights.</source>
  <translation>Båda lagren behöver höjder. Ge dem Z, eller välj fälten med höjderna.</translation>
</message>
<message>
  <source>These benchmarks lack a height, or have 0, and were not used: {ids}.</source>
  <translation>Dessa fixpunkter saknar höjd, eller har 0, och användes inte: {ids}.</translation>
</message>
<message>
  <source>These points have no Z, so their whole layer is read without heights: {ids}.</source>
  <translation>Dessa punkter saknar Z, så hela deras lager läses utan höjder: {ids}.</translation>
</message>
<message>
  <source>Skipped in the {role} layer because their id is empty: features {ids}.</source>
  <translation>Överhoppade i lagret ({role}) eftersom deras id är tomt: objekt {ids}.</translation>
</message>
<message>
  <source>Skipped in the {role} layer because their geometry is empty: {ids}.</source>
  <translation>Överhoppade i lagret ({role}) eftersom deras geometri är tom: {ids}.</translation>
</message>
<message>
  <source>The {role} layer has no usable points. Check its selection, its filter, its id field and its geometry.</source>
  <translation>Lagret ({role}) har inga användbara punkter. Kontrollera dess urval, filter, id-fält och geometri.</translation>
</message>
<message>
  <source>Feature {id} of the {role} layer is not a single point. Use a point layer, and split multipoints with 'Multipart to singleparts'.</source>
  <translation>Objekt {id} i lagret ({role}) är inte en enskild punkt. Använd ett punktlager och dela upp multipunkter med ”Multipart till singelpart”.</translation>
</message>
<message>
  <source>The height of {id} in the {role} layer, {value}, is no number. Correct it, or empty it.</source>
  <translation>Höjden för {id} i lagret ({role}), {value}, är inget tal. Rätta eller töm den.</translation>
</message>
<message>
  <source>Feature {id} is no link. A link is one straight line, from a place in the drawing to the same place on the map. Remove its other vertices.</source>
  <translation>Objekt {id} är ingen länk. En länk är en enda rak linje från en plats i ritningen till samma plats på kartan. Ta bort övriga brytpunkter.</translation>
</message>
<message>
  <source>Only the selected features of the {role} layer are used.</source>
  <translation>Bara de valda objekten i lagret ({role}) används.</translation>
</message>
<message>
  <source>The {role} layer has a filter, and only the features that pass it are used: {filter}</source>
  <translation>Lagret ({role}) har ett filter, och bara de objekt som uppfyller det används: {filter}</translation>
</message>
<message>
  <source>Metres</source>
  <translation>Meter</translation>
</message>
<message>
  <source>International feet</source>
  <translation>Internationella fot</translation>
</message>
<message>
  <source>US survey feet</source>
  <translation>Amerikanska lantmäterifot (US survey feet)</translation>
</message>
<message>
  <source>Millimetres</source>
  <translation>Millimeter</translation>
</message>
<message>
  <source>Centimetres</source>
  <translation>Centimeter</translation>
</message>
<message>
  <source>Kilometres</source>
  <translation>Kilometer</translation>
</message>
<message>
  <source>Inches</source>
  <translation>Tum</translation>
</message>
<message>
  <source>Unknown</source>
  <translation>Okänd</translation>
</message>
<message>
  <source>The ids to leave out include {ids}, which are not among the common points. Check their spelling.</source>
  <translation>Bland de id:n som ska utelämnas finns {ids}, som inte hör till passpunkterna. Kontrollera stavningen.</translation>
</message>
<message>
  <source>The expression {expression} ({parameter}) fails: {reason}. Correct it; text goes in single quotes.</source>
  <translation>Uttrycket {expression} ({parameter}) misslyckas: {reason}. Rätta det; text skrivs inom enkla citattecken.</translation>
</message>
<message>
  <source>{path} cannot be read as a spreadsheet. Open it and save it again, or save it as CSV.</source>
  <translation>{path} kan inte läsas som kalkylark. Öppna och spara filen igen, eller spara den som CSV.</translation>
</message>
<message>
  <source>up</source>
  <translation>upp</translation>
</message>
<message>
  <source>down</source>
  <translation>ned</translation>
</message>
<message>
  <source>Height error when left out, up to {size}</source>
  <translation>Höjdfel när punkten utelämnas, upp till {size}</translation>
</message>
<message>
  <source>The stations lie outside the CRS for the output. Choose another, and check the control.</source>
  <translation>Stationerna ligger utanför koordinatsystemet för utdata. Välj ett annat och kontrollera utgångspunkterna.</translation>
</message>
<message>
  <source>used</source>
  <translation>använd</translation>
</message>
<message>
  <source>large residual, still used</source>
  <translation>stort restfel, används ändå</translation>
</message>
<message>
  <source>down-weighted</source>
  <translation>nedviktad</translation>
</message>
<message>
  <source>rejected</source>
  <translation>kasserad</translation>
</message>
<message>
  <source>held fixed</source>
  <translation>fasthållen</translation>
</message>
<message>
  <source>adjusted</source>
  <translation>utjämnad</translation>
</message>
<message>
  <source>Standard error ellipses, exaggerated {factor} times</source>
  <translation>Medelfelsellipser, förstorade {factor} gånger</translation>
</message>
<message>
  <source>Perhaps a network of its own</source>
  <translation>Kanske ett eget nät</translation>
</message>
<message>
  <source>Horizontal residual</source>
  <translation>Restfel i plan</translation>
</message>
<message>
  <source>Arrows exaggerated {factor} times</source>
  <translation>Pilarna är förstorade {factor} gånger</translation>
</message>
<message>
  <source>{title}; the longest are cut short</source>
  <translation>{title}; de längsta är avkortade</translation>
</message>
<message>
  <source>Gap between the separate fits</source>
  <translation>Glapp mellan de separata inpassningarna</translation>
</message>
<message>
  <source>Gap in the block</source>
  <translation>Glapp i blocket</translation>
</message>
<message>
  <source>The largest is {size}</source>
  <translation>Det största är {size}</translation>
</message>
<message>
  <source>Correction, up to {size}</source>
  <translation>Restfelsmodell, upp till {size}</translation>
</message>
<message>
  <source>Expected error; measure more points where it is dark</source>
  <translation>Förväntat fel; mät fler punkter där det är mörkt</translation>
</message>
<message>
  <source>Height residual, up to {size}</source>
  <translation>Restfel i höjd, som störst {size}</translation>
</message>
<message>
  <source>{date}: moved from {source} to {target} with the fit {name}.</source>
  <translation>{date}: flyttat från {source} till {target} med inpassningen {name}.</translation>
</message>
<message>
  <source>{date}: moved with the fit {name}, which changes heights only.</source>
  <translation>{date}: flyttat med inpassningen {name}, som bara ändrar höjder.</translation>
</message>
<message>
  <source>Another fit has changed these heights before, so they may now be changed twice: {line}</source>
  <translation>En annan inpassning har redan ändrat dessa höjder, så de kan nu ha ändrats två gånger: {line}</translation>
</message>
<message>
  <source>The layer already lies in the other system, and would be moved twice. Check the direction.</source>
  <translation>Lagret ligger redan i det andra systemet och skulle flyttas två gånger. Kontrollera riktningen.</translation>
</message>
<message>
  <source>The layer's CRS is {crs}, which it is to be moved to, so it may have been moved already. If that CRS is wrong, assign the right one.</source>
  <translation>Lagrets koordinatsystem är {crs}, dit det ska flyttas, så det kan redan vara flyttat. Om det koordinatsystemet är fel, ange det rätta.</translation>
</message>
<message>
  <source>The layer has been moved already, and would be moved twice. Its history says: {line}</source>
  <translation>Lagret har redan flyttats och skulle flyttas två gånger. Dess historik säger: {line}</translation>
</message>
<message>
  <source>Of the drawing, the texts, points, lines and areas were kept, with their colours. Blocks were exploded, arcs became short lines, hatches became solid and hidden layers visible. Images and other data were not kept.</source>
  <translation>Av ritningen behölls texter, punkter, linjer och ytor, med sina färger. Block delades upp, bågar blev korta linjer, skrafferingar heltäckande och dolda lager synliga. Bilder och andra data behölls inte.</translation>
</message>
<message>
  <source>DatumFit does not move this kind of file. Keep it.</source>
  <translation>DatumFit flyttar inte den här sortens fil. Behåll den.</translation>
</message>
<message>
  <source>No vector layer to move was found in {path}. Check the path and the direction.</source>
  <translation>Inget vektorlager att flytta hittades i {path}. Kontrollera sökvägen och riktningen.</translation>
</message>
<message>
  <source>The file holds QGIS projects, which were copied. They still open the old data.</source>
  <translation>Filen innehåller QGIS-projekt, som kopierades. De öppnar fortfarande de gamla data.</translation>
</message>
<message>
  <source>These views, indexes or triggers were not kept, since their names are taken: {names}.</source>
  <translation>Dessa vyer, index eller utlösare behölls inte, eftersom deras namn är upptagna: {names}.</translation>
</message>
<message>
  <source>The layer reaches {distance} km from the benchmarks, and this fit moves heights only. If the layer is in a local grid, give 'Fit heights' the horizontal fit too. Otherwise clip the layer.</source>
  <translation>Lagret når {distance} km från fixpunkterna, och denna inpassning ändrar bara höjder. Om lagret ligger i ett lokalt system, ge ”Passa in höjder” också inpassningen i plan. Klipp annars lagret.</translation>
</message>
<message>
  <source>The field {field} holds whole numbers, which cannot take the change. Copy it to a decimal field.</source>
  <translation>Fältet {field} innehåller heltal, som inte kan ta emot ändringen. Kopiera det till ett decimalfält.</translation>
</message>
<message>
  <source>The heights in these fields were changed: {fields}.</source>
  <translation>Höjderna i dessa fält ändrades: {fields}.</translation>
</message>
<message>
  <source>Along some features the change of height departs by up to {spread} from its mean, which their fields got. Split long features to make that less.</source>
  <translation>Längs vissa objekt avviker höjdändringen upp till {spread} från sitt medelvärde, som deras fält fick. Dela långa objekt för att minska det.</translation>
</message>
<message>
  <source>Some heights ({count}) were left as they are, since they are no numbers or have no geometry.</source>
  <translation>Några höjder ({count}) lämnades som de är, eftersom de inte är tal eller saknar geometri.</translation>
</message>
<message>
  <source>The table has no geometry, so these heights are still the old ones: {fields}.</source>
  <translation>Tabellen saknar geometri, så dessa höjder är fortfarande de gamla: {fields}.</translation>
</message>
<message>
  <source>The raster reaches beyond the fit of heights. Clip it to the area first.</source>
  <translation>Rastret når utanför höjdinpassningen. Klipp det till området först.</translation>
</message>
<message>
  <source>A geometry is damaged, or is a TIN or a surface that QGIS cannot read. Move that layer out first.</source>
  <translation>En geometri är skadad, eller är ett TIN eller en yta som QGIS inte kan läsa. Flytta ut det lagret först.</translation>
</message>
<message>
  <source>No CRS can describe this grid, so the result has none.</source>
  <translation>Inget koordinatsystem kan beskriva detta lokala system, så resultatet saknar koordinatsystem.</translation>
</message>
<message>
  <source>QGIS can place the result on other maps only once this transformation is registered.</source>
  <translation>QGIS kan placera resultatet på andra kartor först när transformationen har registrerats.</translation>
</message>
<message>
  <source>The correction bends straight lines by up to {bend}, but only their vertices were moved. Where a line or a corner meets another between its vertices, a gap opens. Set 'Longest segment' (DENSIFY) to shrink it.</source>
  <translation>Restfelsmodellen böjer räta linjer med upp till {bend}, men bara deras brytpunkter flyttades. Där en linje eller ett hörn möter en annan mellan dess brytpunkter uppstår en glipa. Ange ”Längsta segment” (DENSIFY) för att minska den.</translation>
</message>
<message>
  <source>The layer mixes points, lines and polygons, and QGIS draws one kind in a layer. Add each kind as a layer of its own.</source>
  <translation>Lagret blandar punkter, linjer och ytor, och QGIS ritar ett slag per lager. Lägg till varje slag som ett eget lager.</translation>
</message>
<message>
  <source>{count} features have no geometry, and were copied as they are.</source>
  <translation>{count} objekt saknar geometri och kopierades som de är.</translation>
</message>
<message>
  <source>Some geometries have no Z, which was taken as zero.</source>
  <translation>Vissa geometrier saknar Z, som då antogs vara noll.</translation>
</message>
<message>
  <source>{outside} of the {count} features reach outside the area of validity, where the accuracy is unknown. If that is most of them, check the direction and the layer.</source>
  <translation>{outside} av de {count} objekten når utanför giltighetsområdet, där noggrannheten är okänd. Om det är de flesta, kontrollera riktningen och lagret.</translation>
</message>
<message>
  <source>Z was transformed. Some vertices ({count}) had exactly 0, which may have meant unknown.</source>
  <translation>Z transformerades. Några brytpunkter ({count}) hade exakt 0, vilket kan ha betytt okänd.</translation>
</message>
<message>
  <source>Z was transformed to the other height system.</source>
  <translation>Z transformerades till det andra höjdsystemet.</translation>
</message>
<message>
  <source>Z was not changed. Heights in attributes change only if they are named (HEIGHT_FIELDS).</source>
  <translation>Z ändrades inte. Höjder i attribut ändras bara om de anges (HEIGHT_FIELDS).</translation>
</message>
<message>
  <source>Z was transformed as a height above the ellipsoid. If it is a height above the sea, set Z values to 'Keep'.</source>
  <translation>Z transformerades som höjd över ellipsoiden. Om det är höjd över havet, sätt Z-värden till ”Behåll”.</translation>
</message>
<message>
  <source>This fit was not made to heights, so Z is not brought to another height system. Use 'Fit heights'.</source>
  <translation>Inpassningen gjordes inte på höjder, så Z förs inte över till ett annat höjdsystem. Använd ”Passa in höjder”.</translation>
</message>
<message>
  <source>The layer is in {layer}, but in this direction the transformation starts from {source}. Check the direction. If the layer's CRS is wrong, assign the right one; otherwise reproject the layer first.</source>
  <translation>Lagret är i {layer}, men i denna riktning utgår transformationen från {source}. Kontrollera riktningen. Om lagrets koordinatsystem är fel, tilldela det rätta; omprojicera annars lagret först.</translation>
</message>
<message>
  <source>The layer was first converted from {layer} to {source}, which has the same datum.</source>
  <translation>Lagret räknades först om från {layer} till {source}, som har samma datum.</translation>
</message>
<message>
  <source>Feature {feature} cannot be transformed: its vertex at {x:.12g}, {y:.12g} lies beyond the reach of the transformation. Nothing was written. Check the direction and the layer, or correct that feature.</source>
  <translation>Objekt {feature} kan inte transformeras: dess brytpunkt i {x:.12g}, {y:.12g} ligger utom räckhåll för transformationen. Inget skrevs. Kontrollera riktningen och lagret, eller rätta objektet.</translation>
</message>
<message>
  <source>Left out. {reason}</source>
  <translation>Utelämnad. {reason}</translation>
</message>
<message>
  <source>These fields hold directions, label positions or text sizes, and were moved too: {fields}.</source>
  <translation>Dessa fält innehåller riktningar, etikettlägen eller textstorlekar och flyttades också: {fields}.</translation>
</message>
<message>
  <source>The style turns or places things by {expressions}, which was left as it is. Name a field that holds a direction under 'Fields with directions'.</source>
  <translation>Stilen vrider eller placerar med {expressions}, som lämnades oförändrat. Ange ett fält som innehåller en riktning under ”Fält med riktningar”.</translation>
</message>
<message>
  <source>To change heights, give a fit that has them, and a raster with one band and no palette.</source>
  <translation>För att ändra höjder, ange en inpassning som har dem, och ett raster med ett band och utan palett.</translation>
</message>
<message>
  <source>The cells were transformed to the other height system.</source>
  <translation>Cellerna transformerades till det andra höjdsystemet.</translation>
</message>
<message>
  <source>This fit moves heights only. For a terrain model, use 'Transform raster' with 'The cells are heights'.</source>
  <translation>Inpassningen flyttar bara höjder. För en terrängmodell, använd ”Transformera raster” med ”Cellerna är höjder”.</translation>
</message>
<message>
  <source>The raster has a palette, whose numbers cannot be mixed, so the nearest neighbour was taken.</source>
  <translation>Rastret har en palett, vars nummer inte kan blandas, så närmaste granne användes.</translation>
</message>
<message>
  <source>GDAL could not move the raster: {reason}</source>
  <translation>GDAL kunde inte flytta rastret: {reason}</translation>
</message>
<message>
  <source>A raster needs a file that GDAL reads, and a transformation with a reference CRS.</source>
  <translation>Ett raster kräver en fil som GDAL kan läsa och en transformation där referensen har ett koordinatsystem.</translation>
</message>
<message>
  <source>The raster is in {layer}, but in this direction the transformation starts from {source}. Check both.</source>
  <translation>Rastret är i {layer}, men i denna riktning utgår transformationen från {source}. Kontrollera båda.</translation>
</message>
<message>
  <source>The raster is not georeferenced, and the fit's local points do not lie on it. Pick points on it with the Georeferencer, import them, and fit to those.</source>
  <translation>Rastret är inte georefererat, och inpassningens lokala punkter ligger inte på det. Välj punkter på det med georefereraren, importera dem och passa in mot dem.</translation>
</message>
<message>
  <source>The raster is not georeferenced, so its columns and rows were taken as the local grid.</source>
  <translation>Rastret är inte georefererat, så dess kolumner och rader togs som det lokala systemet.</translation>
</message>
<message>
  <source>The file has several pages, and only the first was moved.</source>
  <translation>Filen har flera sidor, och bara den första flyttades.</translation>
</message>
<message>
  <source>The raster reaches outside the area of validity, where the accuracy is unknown.</source>
  <translation>Rastret når utanför giltighetsområdet, där noggrannheten är okänd.</translation>
</message>
<message>
  <source>The raster's cells were not changed. If they are heights, move it with 'Transform raster' and tick 'The cells are heights'.</source>
  <translation>Rastrets celler ändrades inte. Om de är höjder, flytta det med ”Transformera raster” och kryssa i ”Cellerna är höjder”.</translation>
</message>
<message>
  <source>The schema {name} has no tables. Check its name.</source>
  <translation>Schemat {name} har inga tabeller. Kontrollera namnet.</translation>
</message>
<message>
  <source>The schema {name} exists, and is never replaced. Choose another name.</source>
  <translation>Schemat {name} finns och ersätts aldrig. Välj ett annat namn.</translation>
</message>
<message>
  <source>These were not copied or not moved, so keep the old schema until you have seen to them: {names}.</source>
  <translation>Dessa kopierades inte eller flyttades inte, så behåll det gamla schemat tills du har tagit hand om dem: {names}.</translation>
</message>
<message>
  <source>Copied as it is. {reason}</source>
  <translation>Kopierad som den är. {reason}</translation>
</message>
<message>
  <source>The column {name} mixes the SRIDs {srids}. Bring it to one of them first.</source>
  <translation>Kolumnen {name} blandar SRID {srids}. För över den till ett av dem först.</translation>
</message>
<message>
  <source>Its indexes, triggers, views' definitions and rules between tables were not kept.</source>
  <translation>Dess index, utlösare, vydefinitioner och regler mellan tabeller behölls inte.</translation>
</message>
<message>
  <source>{name} has more than one geometry column, and only the first was kept.</source>
  <translation>{name} har mer än en geometrikolumn, och bara den första behölls.</translation>
</message>
<message>
  <source>Reads points from a text list with any common separator, decimal mark and encoding, from a spreadsheet (.xlsx, .ods), or from KOF, Leica GSI, LandXML or SBG (.geo, .pxy). A list with both systems, an ArcGIS link table and a Georeferencer .points file give both layers of a fit.
The log says how the columns were read and what was assumed.</source>
  <translation>Läser punkter ur en textlista med valfri vanlig avgränsare, decimaltecken och teckenkodning, ur ett kalkylark (.xlsx, .ods) eller ur KOF, Leica GSI, LandXML eller SBG (.geo, .pxy). En lista med båda systemen, en länktabell från ArcGIS och en .points-fil från georefereraren ger båda lagren till en inpassning.
Loggen anger hur kolumnerna lästes och vad som antogs.</translation>
</message>
<message>
  <source>Import coordinate list</source>
  <translation>Importera koordinatlista</translation>
</message>
<message>
  <source>csv,text,excel,kof,gsi,landxml,survey,points,georeferencer,gcp,links,read</source>
  <translation>csv,text,excel,kof,gsi,landxml,mätning,punkter,georefererare,passpunkter,länkar,läsa</translation>
</message>
<message>
  <source>Coordinate list</source>
  <translation>Koordinatlista</translation>
</message>
<message>
  <source>A text list, a spreadsheet or a survey file.</source>
  <translation>En textlista, ett kalkylark eller en mätfil.</translation>
</message>
<message>
  <source>CRS of the list</source>
  <translation>Listans koordinatsystem</translation>
</message>
<message>
  <source>Leave it empty for a local grid. Of two systems, give the reference one.</source>
  <translation>Lämna tomt för ett lokalt system. Av två system anger du referenssystemet.</translation>
</message>
<message>
  <source>Axis order</source>
  <translation>Axelordning</translation>
</message>
<message>
  <source>Whether X, or the first coordinate, is east or north. Headings that say so themselves take precedence.</source>
  <translation>Om X, eller den första koordinaten, är öst eller norr. Rubriker som själva anger det har företräde.</translation>
</message>
<message>
  <source>East first (X is east)</source>
  <translation>Öst först (X är öst)</translation>
</message>
<message>
  <source>North first (X is north)</source>
  <translation>Norr först (X är norr)</translation>
</message>
<message>
  <source>In order, as in: id, north, east, height. Or by heading, as in: east=lon_27, north=lat_27. A second system is local east and local north.</source>
  <translation>I ordning, som i: id, north, east, height. Eller efter rubrik, som i: east=lon_27, north=lat_27. Ett andra system är local east och local north.</translation>
</message>
<message>
  <source>Columns</source>
  <translation>Kolumner</translation>
</message>
<message>
  <source>Sheet</source>
  <translation>Blad</translation>
</message>
<message>
  <source>Of a spreadsheet. Leave it empty for the first with numbers.</source>
  <translation>I ett kalkylark. Lämna tomt för det första med tal.</translation>
</message>
<message>
  <source>Points</source>
  <translation>Punkter</translation>
</message>
<message>
  <source>Of a list with two systems, the reference points.</source>
  <translation>Av en lista med två system: referenspunkterna.</translation>
</message>
<message>
  <source>Only a list with two systems gives this layer.</source>
  <translation>Bara en lista med två system ger detta lager.</translation>
</message>
<message>
  <source>Number of points</source>
  <translation>Antal punkter</translation>
</message>
<message>
  <source>{name}, local</source>
  <translation>{name}, lokalt</translation>
</message>
<message>
  <source>Give the second output (OUTPUT_LOCAL) too, to get the local points.</source>
  <translation>Ange också den andra utdatan (OUTPUT_LOCAL) för att få de lokala punkterna.</translation>
</message>
<message>
  <source>The fit {name} in this project</source>
  <translation>Inpassningen {name} i det här projektet</translation>
</message>
<message>
  <source>In this QGIS, layers in {name} lie {difference} from where the project's own fit puts them. Run 'Register transformation' with that fit, and assign the new CRS to them.</source>
  <translation>I denna QGIS ligger lager i {name} {difference} från där projektets egen inpassning placerar dem. Kör ”Registrera transformation” med den inpassningen och tilldela dem det nya koordinatsystemet.</translation>
</message>
<message>
  <source>The operation that you chose between {reference} and {third} does not apply to {name}, so there its layers lie {difference} from those in {reference}. Choose the same datum shift for {name} too (Project Properties, Transformations), or work in {reference}.</source>
  <translation>Operationen som du valde mellan {reference} och {third} gäller inte för {name}, så där ligger dess lager {difference} från dem i {reference}. Välj samma datumtransformation även för {name} (Projektegenskaper, Transformationer), eller arbeta i {reference}.</translation>
</message>
<message>
  <source>In {third}, layers in {name} lie {difference} from those in {reference}, since PROJ takes another way for them. Work in {reference}, and reproject to it first.</source>
  <translation>I {third} ligger lager i {name} {difference} från dem i {reference}, eftersom PROJ tar en annan väg för dem. Arbeta i {reference}, och omprojicera dit först.</translation>
</message>
<message>
  <source>The registration was undone: QGIS moved the common points up to {difference} away from the fit, and the limit is {limit}. Look for a coordinate operation that overrides it (Project Properties, Transformations).</source>
  <translation>Registreringen ångrades: QGIS flyttade passpunkterna upp till {difference} från inpassningen, och gränsen är {limit}. Leta efter en koordinatoperation som tar över (Projektegenskaper, Transformationer).</translation>
</message>
<message>
  <source>the project</source>
  <translation>projektet</translation>
</message>
<message>
  <source>QGIS cannot place {layers}: the correction {file} is missing. Ask whoever made the fit for its transformation file, and give that to 'Register transformation'. Reproject nothing until then.</source>
  <translation>QGIS kan inte placera {layers}: restfelsmodellen {file} saknas. Be den som gjorde inpassningen om dess transformationsfil och ge den till ”Registrera transformation”. Omprojicera inget till dess.</translation>
</message>
<message>
  <source>Register transformation</source>
  <translation>Registrera transformation</translation>
</message>
<message>
  <source>A CRS from an earlier DatumFit can put layers far from their place: {names}. Repair it first.</source>
  <translation>Ett koordinatsystem från en tidigare DatumFit kan lägga lager långt från rätt plats: {names}. Reparera det först.</translation>
</message>
<message>
  <source>A CRS from an earlier DatumFit gives no areas, and can be metres off on another datum: {names}.</source>
  <translation>Ett koordinatsystem från en tidigare DatumFit ger inga areor, och kan ligga flera meter fel i ett annat datum: {names}.</translation>
</message>
<message>
  <source>Repair fitted CRSs</source>
  <translation>Reparera inpassade koordinatsystem</translation>
</message>
<message>
  <source>This project was saved with another fit called {name} than the one that you have registered, and keeps it for {layers}.</source>
  <translation>Projektet sparades med en annan inpassning med namnet {name} än den som du har registrerat, och behåller den för {layers}.</translation>
</message>
<message>
  <source>Use the registered fit</source>
  <translation>Använd den registrerade</translation>
</message>
<message>
  <source>The two differ by up to {distance}.</source>
  <translation>De två skiljer sig med upp till {distance}.</translation>
</message>
<message>
  <source>Apply it to this CRS too</source>
  <translation>Använd den även här</translation>
</message>
<message>
  <source>Cannot write {path} in your QGIS profile. Check that it is writable, and that the disk is not full.</source>
  <translation>Kan inte skriva {path} i din QGIS-profil. Kontrollera att den är skrivbar och att disken inte är full.</translation>
</message>
<message>
  <source>The list of registered fits, {path}, is damaged: {reason}. Delete it, and register the files in {folder} again.</source>
  <translation>Listan över registrerade inpassningar, {path}, är skadad: {reason}. Ta bort den och registrera filerna i {folder} igen.</translation>
</message>
<message>
  <source>No fit called {name} is kept. A fit is kept when it is registered, so register its transformation file, or give the file. These are kept: {names}.</source>
  <translation>Ingen inpassning med namnet {name} finns sparad. En inpassning sparas när den registreras, så registrera dess transformationsfil eller ange filen. Dessa finns: {names}.</translation>
</message>
<message>
  <source>nothing</source>
  <translation>ingenting</translation>
</message>
<message>
  <source>This run used the {name} that is registered in your profile. The project's own differs: it is {other}.</source>
  <translation>Körningen använde den {name} som är registrerad i din profil. Projektets egen är en annan: den heter {other}.</translation>
</message>
<message>
  <source>This file is not the fit that is registered as {name}, and that QGIS reprojects with. If that one is a later refit, choose it by its name (FIT) in place of the file.</source>
  <translation>Filen är inte den inpassning som är registrerad som {name} och som QGIS omprojicerar med. Om den registrerade är nyare, välj den med namn (FIT) i stället för filen.</translation>
</message>
<message>
  <source>the user CRS</source>
  <translation>det användardefinierade koordinatsystemet</translation>
</message>
<message>
  <source>the default coordinate operation</source>
  <translation>den förvalda koordinatoperationen</translation>
</message>
<message>
  <source>the project's coordinate operation</source>
  <translation>projektets koordinatoperation</translation>
</message>
<message>
  <source>DatumFit has registered nothing called {name}, and leaves other CRSs alone. It has registered: {names}.</source>
  <translation>DatumFit har inte registrerat något som heter {name} och rör inte andra koordinatsystem. Detta har registrerats: {names}.</translation>
</message>
<message>
  <source>the name of the kept fit</source>
  <translation>den sparade inpassningens namn</translation>
</message>
<message>
  <source>{name} is the name of a horizontal fit. Add the heights to that fit, or choose another name.</source>
  <translation>{name} är namnet på en plan inpassning. Lägg höjderna till den, eller välj ett annat namn.</translation>
</message>
<message>
  <source>Next: choose {name} as the registered fit in 'Transform layer'.</source>
  <translation>Nästa steg: välj {name} som registrerad inpassning i ”Transformera lager”.</translation>
</message>
<message>
  <source>The earlier {name} moved heights too, and this one does not. Add them again with 'Fit heights'.</source>
  <translation>Den tidigare {name} flyttade även höjder, men inte denna. Lägg till dem igen med ”Passa in höjder”.</translation>
</message>
<message>
  <source>Layers that had the earlier {name} move by up to {shift}.</source>
  <translation>Lager som hade den tidigare {name} flyttas med upp till {shift}.</translation>
</message>
<message>
  <source>Registered as the CRS {name} ({id}). QGIS reproduces the fit within {difference}.</source>
  <translation>Registrerad som koordinatsystemet {name} ({id}). QGIS återger inpassningen inom {difference}.</translation>
</message>
<message>
  <source>It replaces the earlier CRS of that name, and the open project follows. Files and other projects keep the earlier definition until you assign this one.</source>
  <translation>Det ersätter det tidigare koordinatsystemet med samma namn, och det öppna projektet följer med. Filer och andra projekt behåller den tidigare definitionen tills du tilldelar detta.</translation>
</message>
<message>
  <source>Next: assign {name} ({id}) to your local layers (right-click a layer, Layer CRS, Set Layer CRS, User Defined). Do not reproject them to it. QGIS then draws them in the right place.</source>
  <translation>Nästa steg: tilldela dina lokala lager {name} ({id}) (högerklicka på ett lager, Lagrets referenskoordinatsystem, Ange koordinatsystem för lager, Användardefinierade koordinatsystem). Omprojicera dem inte till det. QGIS ritar dem sedan på rätt plats.</translation>
</message>
<message>
  <source>Next: save the project. Its layers in {name} have followed the new fit.</source>
  <translation>Nästa steg: spara projektet. Dess lager i {name} har följt den nya inpassningen.</translation>
</message>
<message>
  <source>A GeoPackage keeps this CRS. A shapefile, GeoJSON or CSV file drops it without a word.</source>
  <translation>Ett GeoPackage behåller detta koordinatsystem. En shapefil, GeoJSON- eller CSV-fil tappar det utan varning.</translation>
</message>
<message>
  <source>A shapefile or a GeoPackage keeps this CRS without its area of use, by which PROJ picks the shift to another datum. Send the project with the files, or have the receiver register the fit.</source>
  <translation>En shapefil eller ett GeoPackage sparar koordinatsystemet utan dess användningsområde, efter vilket PROJ väljer transformation till ett annat datum. Skicka projektet med filerna, eller låt mottagaren registrera inpassningen.</translation>
</message>
<message>
  <source>The fit is kept in your profile and in each project that uses it. Other algorithms take it as {name}.</source>
  <translation>Inpassningen sparas i din profil och i varje projekt som använder den. Andra algoritmer tar emot den som {name}.</translation>
</message>
<message>
  <source>The fit is kept in your profile. Other algorithms take it as {name}.</source>
  <translation>Inpassningen sparas i din profil. Andra algoritmer tar den som {name}.</translation>
</message>
<message>
  <source>The correction travels with a project, to anyone who has DatumFit. With a layer file alone, send the transformation file too.</source>
  <translation>Restfelsmodellen följer med ett projekt till alla som har DatumFit. Skickar du bara en lagerfil, skicka även transformationsfilen.</translation>
</message>
<message>
  <source>A coordinate operation needs two different CRSs that are the layers' true ones, with east first. Use a plane or projection fit to get a CRS for the local grid.</source>
  <translation>En koordinatoperation kräver två olika koordinatsystem som är lagrens verkliga, med öst först. Använd en plan inpassning eller en projektionspassning för att få ett koordinatsystem för det lokala systemet.</translation>
</message>
<message>
  <source>Registered as the coordinate operation between {reference} and {local}. QGIS reproduces the fit within {difference}.</source>
  <translation>Registrerad som koordinatoperationen mellan {reference} och {local}. QGIS återger inpassningen inom {difference}.</translation>
</message>
<message>
  <source>Outside QGIS Desktop the operation lasts for this run only. Set SAVE_DEFAULT to keep it.</source>
  <translation>Utanför QGIS Desktop gäller operationen bara denna körning. Ange SAVE_DEFAULT för att behålla den.</translation>
</message>
<message>
  <source>Next: save the project. QGIS uses the fit between exactly these two CRSs, so give the project one of them; for any other CRS it uses its own operations.</source>
  <translation>Nästa steg: spara projektet. QGIS använder inpassningen mellan just dessa två koordinatsystem, så ge projektet ett av dem; för alla andra koordinatsystem använder QGIS sina egna operationer.</translation>
</message>
<message>
  <source>QGIS keeps default operations only between CRSs that have an id. Save the layers' CRSs under Settings, Custom Projections, or register in the project alone.</source>
  <translation>QGIS sparar förvalda operationer bara mellan koordinatsystem som har ett id. Spara lagrens koordinatsystem under Inställningar, Anpassade projektioner, eller registrera enbart i projektet.</translation>
</message>
<message>
  <source>New projects will use it too.</source>
  <translation>Nya projekt kommer också att använda den.</translation>
</message>
<message>
  <source>It takes the place of the operation that you had chosen for this pair. Unregistering brings that one back.</source>
  <translation>Den ersätter den operation som du hade valt för detta par. Vid avregistrering kommer den tidigare tillbaka.</translation>
</message>
<message>
  <source>The name {name} is empty or taken. Choose another.</source>
  <translation>Namnet {name} är tomt eller upptaget. Välj ett annat.</translation>
</message>
<message>
  <source>Layers that were saved without the definition of {name} have it again.</source>
  <translation>Lager som sparades utan definitionen av {name} har den igen.</translation>
</message>
<message>
  <source>{name} is repaired. It now reaches other CRSs as {reference} does.</source>
  <translation>{name} är reparerat. Det når nu andra koordinatsystem på samma sätt som {reference}.</translation>
</message>
<message>
  <source>QGIS could not change its list of user CRSs, {path}. Check that the file is writable.</source>
  <translation>QGIS kunde inte ändra sin lista över egna koordinatsystem, {path}. Kontrollera att filen är skrivbar.</translation>
</message>
<message>
  <source>Within sessions</source>
  <translation>Inom sessioner</translation>
</message>
<message>
  <source>Fixed solution</source>
  <translation>Fixlösning</translation>
</message>
<message>
  <source>Test ratio</source>
  <translation>Testkvot</translation>
</message>
<message>
  <source>R.m.s.</source>
  <translation>RMS</translation>
</message>
<message>
  <source>Ambiguities</source>
  <translation>Periodobekanta</translation>
</message>
<message>
  <source>Float against fix</source>
  <translation>Flytlösning mot fixlösning</translation>
</message>
<message>
  <source>Duration</source>
  <translation>Observationstid</translation>
</message>
<message>
  <source>Check of baselines</source>
  <translation>Kontroll av baslinjer</translation>
</message>
<message>
  <source>By the limits of Jivall (1991), unless they were changed.</source>
  <translation>Mot gränserna i Jivall (1991), om de inte har ändrats.</translation>
</message>
<message>
  <source>Warnings</source>
  <translation>Varningar</translation>
</message>
<message>
  <source>Check</source>
  <translation>Kontroll</translation>
</message>
<message>
  <source>Baseline</source>
  <translation>Baslinje</translation>
</message>
<message>
  <source>Within its session (mm)</source>
  <translation>Inom sin session (mm)</translation>
</message>
<message>
  <source>In millimetres, each with its limits for a warning and for rejection.</source>
  <translation>I millimeter, var och en med sina gränser för varning och kassation.</translation>
</message>
<message>
  <source>North</source>
  <translation>Norr</translation>
</message>
<message>
  <source>East</source>
  <translation>Öst</translation>
</message>
<message>
  <source>Up</source>
  <translation>Upp</translation>
</message>
<message>
  <source>The gaps at the borders go from {before} to {after} (r.m.s.).</source>
  <translation>Glappen vid gränserna går från {before} till {after} (RMS).</translation>
</message>
<message>
  <source>Notes</source>
  <translation>Anmärkningar</translation>
</message>
<message>
  <source>Gaps at the borders, in metres</source>
  <translation>Glapp vid gränserna, i meter</translation>
</message>
<message>
  <source>Border</source>
  <translation>Gräns</translation>
</message>
<message>
  <source>Ties</source>
  <translation>Konnektionspunkter</translation>
</message>
<message>
  <source>R.m.s. before</source>
  <translation>RMS före</translation>
</message>
<message>
  <source>R.m.s. after</source>
  <translation>RMS efter</translation>
</message>
<message>
  <source>Largest before</source>
  <translation>Största före</translation>
</message>
<message>
  <source>Largest after</source>
  <translation>Största efter</translation>
</message>
<message>
  <source>What the ties cost, as r.m.s. residuals in metres</source>
  <translation>Vad konnektionspunkterna kostar, som restfelens RMS i meter</translation>
</message>
<message>
  <source>Municipality</source>
  <translation>Kommun</translation>
</message>
<message>
  <source>Common points used</source>
  <translation>Använda passpunkter</translation>
</message>
<message>
  <source>By itself</source>
  <translation>För sig</translation>
</message>
<message>
  <source>In the block</source>
  <translation>I blocket</translation>
</message>
<message>
  <source>Registration</source>
  <translation>Registrering</translation>
</message>
<message>
  <source>Heights: {model}</source>
  <translation>Höjder: {model}</translation>
</message>
<message>
  <source>Positions: {model}</source>
  <translation>Lägen: {model}</translation>
</message>
<message>
  <source>Residual map</source>
  <translation>Restfelskarta</translation>
</message>
<message>
  <source>Parameters</source>
  <translation>Parametrar</translation>
</message>
<message>
  <source>σ is the standard error. A shift refers to an origin that may lie far away, so its σ can be much larger than the error inside the area.</source>
  <translation>σ är medelfelet. En translation avser ett origo som kan ligga långt bort, så dess σ kan vara mycket större än felet inom området.</translation>
</message>
<message>
  <source>PROJ pipelines</source>
  <translation>PROJ-pipelines</translation>
</message>
<message>
  <source>East or longitude first, in each layer's own units. PROJ reproduces the fit within {difference} over the area.</source>
  <translation>Öst eller longitud först, i varje lagers egna enheter. PROJ återger inpassningen inom {difference} i hela området.</translation>
</message>
<message>
  <source>To the local system</source>
  <translation>Till det lokala systemet</translation>
</message>
<message>
  <source>To the reference system</source>
  <translation>Till referenssystemet</translation>
</message>
<message>
  <source>The steps, with their r.m.s. residuals in metres</source>
  <translation>Stegen, med restfelens RMS i meter</translation>
</message>
<message>
  <source>Leave-one-out</source>
  <translation>Korsvalidering</translation>
</message>
<message>
  <source>The advised fit in full</source>
  <translation>Den rekommenderade inpassningen i sin helhet</translation>
</message>
<message>
  <source>Reference minus local height</source>
  <translation>Referenshöjd minus lokal höjd</translation>
</message>
<message>
  <source>Best place for one more point</source>
  <translation>Bästa plats för en punkt till</translation>
</message>
<message>
  <source>In metres. A residual is the local height that the fit gives minus the listed one. It is negative for a benchmark that has sunk since that was set. 'Leave-one-out' is the same when the benchmark has no say.</source>
  <translation>I meter. Ett restfel är den lokala höjd som inpassningen ger minus den angivna. Det är negativt för en fixpunkt som har sjunkit sedan den bestämdes. ”Korsvalidering” är detsamma när fixpunkten inte får påverka.</translation>
</message>
<message>
  <source>Residual</source>
  <translation>Restfel</translation>
</message>
<message>
  <source>Remark</source>
  <translation>Anmärkning</translation>
</message>
<message>
  <source>Network adjustment</source>
  <translation>Nätutjämning</translation>
</message>
<message>
  <source>What the baselines were changed by, to agree with the control.</source>
  <translation>Så mycket ändrades baslinjerna för att stämma med utgångspunkterna.</translation>
</message>
<message>
  <source>Scale and rotation</source>
  <translation>Skala och rotation</translation>
</message>
<message>
  <source>Geocentric coordinates in metres; standard errors in millimetres, scaled by σ₀, and by {factor:.2f} for trivial baselines. Absolute ones (σ) are against the control, or in a free network against its centre; relative ones (Δ) against the neighbouring stations.</source>
  <translation>Geocentriska koordinater i meter; medelfel i millimeter, skalade med σ₀, och med {factor:.2f} för triviala baslinjer. De absoluta (σ) gäller mot utgångspunkterna, eller i ett fritt nät mot dess mitt; de relativa (Δ) mot närliggande stationer.</translation>
</message>
<message>
  <source>Station</source>
  <translation>Station</translation>
</message>
<message>
  <source>Residuals (v) in millimetres, adjusted minus observed; standardised residuals (w); redundancy numbers (r). The worst come first.</source>
  <translation>Restfel (v) i millimeter, utjämnat minus observerat; standardiserade restfel (w); redundanstal (r). De sämsta kommer först.</translation>
</message>
<message>
  <source>The first {shown} of {count} rows are shown.</source>
  <translation>De första {shown} av {count} rader visas.</translation>
</message>
<message>
  <source>Made with DatumFit {version} on {date}.</source>
  <translation>Skapad med DatumFit {version} den {date}.</translation>
</message>
<message>
  <source>Each arrow shows transformed minus given. North is up.</source>
  <translation>Varje pil visar transformerat minus givet. Norr är uppåt.</translation>
</message>
<message>
  <source>With a correction, that is the error when the point is left out.</source>
  <translation>Med en restfelsmodell är det felet när punkten utelämnas.</translation>
</message>
<message>
  <source>The longest arrows are cut short.</source>
  <translation>De längsta pilarna är avkortade.</translation>
</message>
<message>
  <source>{shown} of the {count} points are drawn.</source>
  <translation>{shown} av de {count} punkterna är ritade.</translation>
</message>
<message>
  <source>Group {number}</source>
  <translation>Grupp {number}</translation>
</message>
<message>
  <source>Parameter</source>
  <translation>Parameter</translation>
</message>
<message>
  <source>Unit</source>
  <translation>Enhet</translation>
</message>
<message>
  <source>Of the {count} points, the {shown} that are marked or fit worst are listed. The layer of residuals has all.</source>
  <translation>Av de {count} punkterna listas de {shown} som är markerade eller passar sämst. Restfelslagret innehåller alla.</translation>
</message>
<message>
  <source>Horizontal residuals are within</source>
  <translation>Restfelen i plan ligger inom</translation>
</message>
<message>
  <source>p-value</source>
  <translation>p-värde</translation>
</message>
<message>
  <source>Detectable</source>
  <translation>Upptäckbart</translation>
</message>
<message>
  <source>Area of validity and check points</source>
  <translation>Giltighetsområde och kontrollpunkter</translation>
</message>
<message>
  <source>The transformation is valid in an area of {area:.10g} km², about {extent} across. Outside it the errors grow and nothing has checked them. Whoever enters the parameters in other software must get these corners, which surround the area, to the millimetre (Reit 2010, §6.3).</source>
  <translation>Transformationen gäller i ett område på {area:.10g} km², cirka {extent} tvärs över. Utanför det växer felen, och inget har kontrollerat dem. Den som matar in parametrarna i ett annat program ska få dessa hörn, som omsluter området, på millimetern (Reit 2010, §6.3).</translation>
</message>
<message>
  <source>Corner</source>
  <translation>Hörn</translation>
</message>
<message>
  <source>South-west</source>
  <translation>Sydväst</translation>
</message>
<message>
  <source>South-east</source>
  <translation>Sydost</translation>
</message>
<message>
  <source>North-west</source>
  <translation>Nordväst</translation>
</message>
<message>
  <source>North-east</source>
  <translation>Nordost</translation>
</message>
<message>
  <source>Reference</source>
  <translation>Referens</translation>
</message>
<message>
  <source>Local</source>
  <translation>Lokalt</translation>
</message>
<message>
  <source>In metres, transformed minus given. 'Leave-one-out' is the horizontal error when the point has no say.</source>
  <translation>I meter, transformerat minus givet. ”Korsvalidering” är felet i plan när punkten inte får påverka.</translation>
</message>
<message>
  <source>In metres, transformed minus given, along the local system's axes. 'Leave-one-out' is the horizontal error when the point is kept out of the fit, and so the size of its blunder if it has one. 'w' is its largest standardised residual, and 'r' its smallest redundancy number. A point is suspect where its p-value is below {level:.1e}, which gives a false alarm in about {share:g} % of faultless sets, unless its neighbours are off in the same way. 'Detectable' is the smallest blunder that is found four times in five.</source>
  <translation>I meter, transformerat minus givet, längs det lokala systemets axlar. ”Korsvalidering” är felet i plan när punkten hålls utanför inpassningen, och alltså storleken på dess grova fel om den har något. ”w” är dess största standardiserade restfel och ”r” dess minsta redundanstal. En punkt är misstänkt när dess p-värde är under {level:.1e}, vilket ger falsklarm i cirka {share:g} % av felfria punktmängder, såvida inte grannarna avviker på samma sätt. ”Upptäckbart” är det minsta grova fel som hittas fyra gånger av fem.</translation>
</message>
<message>
  <source>longitude</source>
  <translation>longitud</translation>
</message>
<message>
  <source>latitude</source>
  <translation>latitud</translation>
</message>
<message>
  <source>east</source>
  <translation>öst</translation>
</message>
<message>
  <source>north</source>
  <translation>norr</translation>
</message>
<message>
  <source>height</source>
  <translation>höjd</translation>
</message>
<message>
  <source>Points left out, or kept for checking</source>
  <translation>Punkter som utelämnats eller sparats för kontroll</translation>
</message>
<message>
  <source>Error at a new place, r.m.s.</source>
  <translation>Fel på en ny plats, RMS</translation>
</message>
<message>
  <source>Error at a new place, 95 %</source>
  <translation>Fel på en ny plats, 95 %</translation>
</message>
<message>
  <source>Leave-one-out error, r.m.s.</source>
  <translation>Korsvalideringsfel, RMS</translation>
</message>
<message>
  <source>Leave-one-out error, 95 %</source>
  <translation>Korsvalideringsfel, 95 %</translation>
</message>
<message>
  <source>Error at the check points, r.m.s.</source>
  <translation>Fel i kontrollpunkterna, RMS</translation>
</message>
<message>
  <source>Residuals, horizontal r.m.s.</source>
  <translation>Restfel, RMS i plan</translation>
</message>
<message>
  <source>Residuals, r.m.s. north</source>
  <translation>Restfel, RMS norr</translation>
</message>
<message>
  <source>Residuals, r.m.s. east</source>
  <translation>Restfel, RMS öst</translation>
</message>
<message>
  <source>Residuals, r.m.s. up</source>
  <translation>Restfel, RMS upp</translation>
</message>
<message>
  <source>Standard error of unit weight, σ₀</source>
  <translation>Grundmedelfel, σ₀</translation>
</message>
<message>
  <source>passed</source>
  <translation>godkänt</translation>
</message>
<message>
  <source>failed</source>
  <translation>underkänt</translation>
</message>
<message>
  <source>Global test of σ₀ = 1, p-value</source>
  <translation>Globalt test av σ₀ = 1, p-värde</translation>
</message>
<message>
  <source>Accuracy</source>
  <translation>Noggrannhet</translation>
</message>
<message>
  <source>No a priori standard deviation was given, so there is no global test, and points are tested against each other.</source>
  <translation>Ingen standardavvikelse a priori angavs, så inget globalt test görs och punkterna testas mot varandra.</translation>
</message>
<message>
  <source>held</source>
  <translation>fast</translation>
</message>
<message>
  <source>The files</source>
  <translation>Filerna</translation>
</message>
<message>
  <source>For QGIS with DatumFit</source>
  <translation>För QGIS med DatumFit</translation>
</message>
<message>
  <source>Give it to 'Register transformation' or 'Transform layer'.</source>
  <translation>Använd den i ”Registrera transformation” eller ”Transformera lager”.</translation>
</message>
<message>
  <source>Check points</source>
  <translation>Kontrollpunkter</translation>
</message>
<message>
  <source>East or longitude first.</source>
  <translation>Öst eller longitud först.</translation>
</message>
<message>
  <source>Form</source>
  <translation>Format</translation>
</message>
<message>
  <source>File</source>
  <translation>Fil</translation>
</message>
<message>
  <source>New table</source>
  <translation>Ny tabell</translation>
</message>
<message>
  <source>Features</source>
  <translation>Objekt</translation>
</message>
<message>
  <source>Outside the area</source>
  <translation>Utanför området</translation>
</message>
<message>
  <source>Fit, correct and transform</source>
  <translation>Passa in, korrigera och transformera</translation>
</message>
<message>
  <source>Connect a GNSS network</source>
  <translation>Anslut ett GNSS-nät</translation>
</message>
<message>
  <source>Adjusts the baselines free, shifts and projects the stations to the control's CRS, and connects them to the control points by a plane Helmert (Jivall 1991, §7.2). The control needs a projected CRS, and should have heights.</source>
  <translation>Gör en fri utjämning av baslinjerna, förskjuter och projicerar stationerna till utgångspunkternas koordinatsystem och ansluter dem till utgångspunkterna med en plan Helmert (Jivall 1991, §7.2). Utgångspunkterna måste ha ett projicerat koordinatsystem och bör ha höjder.</translation>
</message>
<message>
  <source>Finds the best fit, corrects its residuals if that helps, and moves a local layer to the reference system. Read the report before you use the result.</source>
  <translation>Hittar den bästa inpassningen, lägger till en restfelsmodell om det hjälper och flyttar ett lokalt lager till referenssystemet. Läs rapporten innan du använder resultatet.</translation>
</message>
<message>
  <source>model,workflow</source>
  <translation>modell,arbetsflöde,model,workflow</translation>
</message>
<message>
  <source>Models</source>
  <translation>Modeller</translation>
</message>
<message>
  <source>the coordinates in the view {name}</source>
  <translation>koordinaterna i vyn {name}</translation>
</message>
<message>
  <source>{path} is a folder. Give the output a file name.</source>
  <translation>{path} är en mapp. Ange ett filnamn för utdata.</translation>
</message>
<message>
  <source>Cannot write {path}: {reason}. Close the layer or program that has it open, or choose another name.</source>
  <translation>Kan inte skriva {path}: {reason}. Stäng lagret eller programmet som har filen öppen, eller välj ett annat namn.</translation>
</message>
<message>
  <source>Cannot write {path}: {reason}. Check that there is room on the disk, or choose another place or format.</source>
  <translation>Kan inte skriva {path}: {reason}. Kontrollera att det finns plats på disken, eller välj en annan plats eller ett annat format.</translation>
</message>
<message>
  <source>{path} cannot be read. Repair it, or move it out of the folder.</source>
  <translation>{path} kan inte läsas. Reparera filen, eller flytta den från mappen.</translation>
</message>
<message>
  <source>The layer cannot be copied whole: {reason}. Its file may be damaged, or the disk full.</source>
  <translation>Lagret kan inte kopieras helt: {reason}. Dess fil kan vara skadad, eller disken full.</translation>
</message>
<message>
  <source>PostGIS does not know this CRS, so the table has SRID 0 and QGIS cannot place it. Run the SQL file from 'Export for other software' there, and give the table that SRID.</source>
  <translation>PostGIS känner inte till detta koordinatsystem, så tabellen har SRID 0 och QGIS kan inte placera den. Kör SQL-filen från ”Exportera till andra program” där, och ge tabellen det SRID:t.</translation>
</message>
<message>
  <source>Cannot connect to the database {name}. Check the connection in the Data Source Manager.</source>
  <translation>Kan inte ansluta till databasen {name}. Kontrollera anslutningen i datakällshanteraren.</translation>
</message>
<message>
  <source>The database refused, and nothing was changed in it: {reason}</source>
  <translation>Databasen vägrade, och inget ändrades i den: {reason}</translation>
</message>
<message>
  <source>only {found} of the {count} features could be read back</source>
  <translation>bara {found} av de {count} objekten kunde läsas tillbaka</translation>
</message>
<message>
  <source>{path} is cut short, so features would be missing. Fetch a whole copy of it.</source>
  <translation>{path} är avkortad, så objekt skulle saknas. Hämta en hel kopia av den.</translation>
</message>
<message>
  <source>{path} does not say how its text is encoded. It was read as Windows-1252; check its å, ä and ö.</source>
  <translation>{path} anger inte hur texten är kodad. Den lästes som Windows-1252; kontrollera dess å, ä och ö.</translation>
</message>
<message>
  <source>A feature would get more than {limit} new vertices. Allow longer segments.</source>
  <translation>Ett objekt skulle få fler än {limit} nya brytpunkter. Tillåt längre segment.</translation>
</message>
<message>
  <source>Writes a folder to send to a colleague or a contractor: WKT2, PROJ pipelines, commands for cct and ogr2ogr, SQL for PostGIS, a .prj, the seven parameters, +towgs84 and a GTRANS file, with the check points and the area of validity.
Each form is run and compared with the fit. An approximate one is labelled so, and a useless one is withheld.</source>
  <translation>Skriver en mapp att skicka till en kollega eller konsult: WKT2, PROJ-pipelines, kommandon för cct och ogr2ogr, SQL för PostGIS, en .prj, de sju parametrarna, +towgs84 och en GTRANS-fil, med kontrollpunkterna och giltighetsområdet.
Varje format körs och jämförs med inpassningen. Ett ungefärligt märks som sådant, och ett oanvändbart tas inte med.</translation>
</message>
<message>
  <source>Export for other software</source>
  <translation>Exportera till andra program</translation>
</message>
<message>
  <source>wkt,proj,prj,postgis,ogr2ogr,cct,towgs84,gtrans,arcgis,share</source>
  <translation>wkt,proj,prj,postgis,ogr2ogr,cct,towgs84,gtrans,arcgis,dela,exportera,share</translation>
</message>
<message>
  <source>Leave it empty for the name in the file.</source>
  <translation>Lämna tomt för namnet i filen.</translation>
</message>
<message>
  <source>SRID for PostGIS</source>
  <translation>SRID för PostGIS</translation>
</message>
<message>
  <source>A number that is free in your database.</source>
  <translation>Ett nummer som är ledigt i din databas.</translation>
</message>
<message>
  <source>The files are named after the transformation; others there are left alone.</source>
  <translation>Filerna får namn efter transformationen; andra filer i mappen rörs inte.</translation>
</message>
<message>
  <source>Folder</source>
  <translation>Mapp</translation>
</message>
<message>
  <source>NTv2 grid, from local to reference</source>
  <translation>NTv2-grid, från lokalt till referens</translation>
</message>
<message>
  <source>Horizontal positions only.</source>
  <translation>Endast lägen i plan.</translation>
</message>
<message>
  <source>Writes a transformation file from parameters that you were given. Open the parts that you have, or paste a PROJ string. From the reference system they apply in this order: seven parameters, projection, plane step.
With check points in both systems, it finds the convention and the direction that they agree with (Reit 2010, §6.3).</source>
  <translation>Skriver en transformationsfil från parametrar som du har fått. Öppna de delar du har, eller klistra in en PROJ-sträng. Från referenssystemet tillämpas de i denna ordning: sju parametrar, projektion, plant steg.
Med kontrollpunkter i båda systemen hittas den konvention och riktning som de stämmer med (Reit 2010, §6.3).</translation>
</message>
<message>
  <source>Transformation from given parameters</source>
  <translation>Transformation från givna parametrar</translation>
</message>
<message>
  <source>paper,published,enter,type,convention,check points</source>
  <translation>papper,publicerad,mata in,skriva in,konvention,kontrollpunkter,published,convention,check points</translation>
</message>
<message>
  <source>Reference CRS</source>
  <translation>Referensens koordinatsystem</translation>
</message>
<message>
  <source>Leave it empty to take that of the reference check points.</source>
  <translation>Lämna tomt för att använda det som kontrollpunkterna i referenssystemet har.</translation>
</message>
<message>
  <source>Check points and area of validity</source>
  <translation>Kontrollpunkter och giltighetsområde</translation>
</message>
<message>
  <source>Leave it empty for the area of the check points, or else the reference CRS's area of use if that is narrower than 60°.</source>
  <translation>Lämna tomt för kontrollpunkternas område, eller annars referenssystemets användningsområde om det är smalare än 60°.</translation>
</message>
<message>
  <source>Tolerance at a check point (m)</source>
  <translation>Tolerans i en kontrollpunkt (m)</translation>
</message>
<message>
  <source>Raise it for measured points.</source>
  <translation>Höj värdet för inmätta punkter.</translation>
</message>
<message>
  <source>Units and axes</source>
  <translation>Enheter och axlar</translation>
</message>
<message>
  <source>Of the false origin, the shifts and the origin. By default metres.</source>
  <translation>För tilläggen, translationerna och origo. Som standard meter.</translation>
</message>
<message>
  <source>Unit of the given lengths</source>
  <translation>De angivna längdernas enhet</translation>
</message>
<message>
  <source>{crs} is not in metres, so the local grid may not be either. Under 'Units and axes', state the unit of the local coordinates (LOCAL_UNITS) and of the given lengths (LENGTH_UNITS).</source>
  <translation>{crs} är inte i meter, så det lokala systemet är kanske inte heller det. Ange under ”Enheter och axlar” enheten för de lokala koordinaterna (LOCAL_UNITS) och för de angivna längderna (LENGTH_UNITS).</translation>
</message>
<message>
  <source>One unit was taken as {length:.10g} m in the given lengths, and as {local:.10g} m in the local grid.</source>
  <translation>En enhet tolkades som {length:.10g} m i de angivna längderna och som {local:.10g} m i det lokala systemet.</translation>
</message>
<message>
  <source>The reference check points are on another datum than the reference CRS. Make them agree.</source>
  <translation>Kontrollpunkterna i referenssystemet har ett annat datum än referensens koordinatsystem. Se till att de stämmer överens.</translation>
</message>
<message>
  <source>Choose the reference CRS.</source>
  <translation>Välj referensens koordinatsystem.</translation>
</message>
<message>
  <source>Moves a GeoPackage, or a folder and its subfolders, into one new GeoPackage, with its tables, keys, styles and metadata. Rasters go into a folder beside it. Or moves a PostGIS schema into a new one beside it. The summary lists whatever was not moved or kept.
The inputs are not changed. If one layer fails, or you cancel, nothing is written.</source>
  <translation>Flyttar ett GeoPackage, eller en mapp med undermappar, till ett nytt GeoPackage, med tabeller, nycklar, stilar och metadata. Raster hamnar i en mapp bredvid. Eller flyttar ett PostGIS-schema till ett nytt bredvid det. Sammanfattningen listar allt som inte flyttades eller behölls.
Indata ändras inte. Om ett lager misslyckas, eller du avbryter, skrivs ingenting.</translation>
</message>
<message>
  <source>Transform all layers</source>
  <translation>Transformera alla lager</translation>
</message>
<message>
  <source>migrate,municipality,geopackage,folder,batch</source>
  <translation>migrera,systembyte,kommun,geopackage,mapp,migrate,municipality,folder,batch</translation>
</message>
<message>
  <source>Give one of a GeoPackage, a folder and a PostGIS database.</source>
  <translation>Ange ett av GeoPackage, mapp och PostGIS-databas.</translation>
</message>
<message>
  <source>GeoPackage</source>
  <translation>GeoPackage</translation>
</message>
<message>
  <source>PostGIS database</source>
  <translation>PostGIS-databas</translation>
</message>
<message>
  <source>Schema</source>
  <translation>Schema</translation>
</message>
<message>
  <source>It is not changed.</source>
  <translation>Det ändras inte.</translation>
</message>
<message>
  <source>New schema</source>
  <translation>Nytt schema</translation>
</message>
<message>
  <source>It must not exist yet.</source>
  <translation>Det får inte finnas än.</translation>
</message>
<message>
  <source>New GeoPackage</source>
  <translation>Nytt GeoPackage</translation>
</message>
<message>
  <source>It gets one table for each layer. Give it a lasting place. It is not used with PostGIS.</source>
  <translation>Det får en tabell för varje lager. Ge det en varaktig plats. Det används inte med PostGIS.</translation>
</message>
<message>
  <source>Load the result</source>
  <translation>Läs in resultatet</translation>
</message>
<message>
  <source>Adds every new layer to the project.</source>
  <translation>Lägger till varje nytt lager i projektet.</translation>
</message>
<message>
  <source>Number of layers written</source>
  <translation>Antal skrivna lager</translation>
</message>
<message>
  <source>Number of layers left out</source>
  <translation>Antal utelämnade lager</translation>
</message>
<message>
  <source>Number of features outside the area of validity</source>
  <translation>Antal objekt utanför giltighetsområdet</translation>
</message>
<message>
  <source>Layers written: {written}. Left out: {skipped}. Features outside the area of validity: {outside}.</source>
  <translation>Skrivna lager: {written}. Utelämnade: {skipped}. Objekt utanför giltighetsområdet: {outside}.</translation>
</message>
<message>
  <source>Not everything was kept: read the warnings before you delete the old copy.</source>
  <translation>Allt behölls inte: läs varningarna innan du tar bort den gamla kopian.</translation>
</message>
<message>
  <source>Give the new GeoPackage a file name.</source>
  <translation>Ge det nya GeoPackage ett filnamn.</translation>
</message>
<message>
  <source>The result is a temporary file, which is deleted when QGIS closes. Copy it, or run again with a file name.</source>
  <translation>Resultatet är en tillfällig fil, som tas bort när QGIS stängs. Kopiera den, eller kör igen med ett filnamn.</translation>
</message>
<message>
  <source>Choose one of QGIS's PostGIS connections, its schema, and a name for the new schema.</source>
  <translation>Välj en av QGIS PostGIS-anslutningar, dess schema och ett namn på det nya schemat.</translation>
</message>
<message>
  <source>Makes QGIS reproject with a saved transformation. A local grid becomes a user CRS; a fit between two known CRSs becomes the coordinate operation for that pair.
The common points are then sent through QGIS, and the registration is undone if they miss the fit by more than 0.5 mm. The same name again updates the entry, and the open project follows. The whole fit is kept in your profile and in each project that uses it.</source>
  <translation>Får QGIS att omprojicera med en sparad transformation. Ett lokalt system blir ett användardefinierat koordinatsystem; en inpassning mellan två kända koordinatsystem blir koordinatoperationen för det paret.
Passpunkterna skickas sedan genom QGIS, och registreringen ångras om de avviker mer än 0.5 mm från inpassningen. Samma namn igen uppdaterar posten, och det öppna projektet följer med. Hela inpassningen sparas i din profil och i varje projekt som använder den.</translation>
</message>
<message>
  <source>custom crs,user crs,coordinate operation,install</source>
  <translation>eget koordinatsystem,användardefinierat koordinatsystem,koordinatoperation,installera,custom crs,user crs,coordinate operation</translation>
</message>
<message>
  <source>Local layer</source>
  <translation>Lokalt lager</translation>
</message>
<message>
  <source>A layer to copy with the new CRS assigned.</source>
  <translation>Ett lager att kopiera med det nya koordinatsystemet tilldelat.</translation>
</message>
<message>
  <source>Choose the local layer to copy, or skip that output.</source>
  <translation>Välj det lokala lager som ska kopieras, eller hoppa över dessa utdata.</translation>
</message>
<message>
  <source>Mends the CRSs that an earlier DatumFit made, in your profile and in the open project. They give no lengths or areas, may take another datum shift than their reference CRS, and on a reference in feet land far away in newer QGIS.
The fits stay the same, and no layer's file is changed. Save the project afterwards.</source>
  <translation>Lagar de koordinatsystem som en tidigare DatumFit skapade, i din profil och i det öppna projektet. De ger inga längder eller areor, kan ta en annan datumtransformation än referensens koordinatsystem, och hamnar med en referens i fot långt bort i nyare QGIS.
Inpassningarna förblir desamma, och ingen lagerfil ändras. Spara projektet efteråt.</translation>
</message>
<message>
  <source>custom crs,user crs,upgrade,area of use,feet</source>
  <translation>eget koordinatsystem,användardefinierat,uppgradera,användningsområde,fot</translation>
</message>
<message>
  <source>The CRS that the fits were made to. Leave it empty to have it found, in the CRS or in the project.</source>
  <translation>Koordinatsystemet som inpassningarna gjordes mot. Lämna tomt så söks det upp, i koordinatsystemet eller i projektet.</translation>
</message>
<message>
  <source>Number of CRSs repaired</source>
  <translation>Antal reparerade koordinatsystem</translation>
</message>
<message>
  <source>Number of CRSs that could not be repaired</source>
  <translation>Antal koordinatsystem som inte kunde repareras</translation>
</message>
<message>
  <source>CRSs repaired: {mended}. Left as they were: {left}.</source>
  <translation>Reparerade koordinatsystem: {mended}. Oförändrade: {left}.</translation>
</message>
<message>
  <source>Moves a vector layer with a saved transformation, in either direction. Nothing has to be registered.
Attributes and M are kept, and Z too unless the fit has heights. Features that reach outside the area of validity are counted. If a feature cannot be transformed, the run stops and writes nothing. A layer that has been moved already is refused. A DXF drawing keeps its texts and colours, as GeoPackage or as DXF.</source>
  <translation>Flyttar ett vektorlager med en sparad transformation, i valfri riktning. Inget behöver registreras.
Attribut och M behålls, och även Z om inpassningen inte har höjder. Objekt som når utanför giltighetsområdet räknas. Om ett objekt inte kan transformeras avbryts körningen och inget skrivs. Ett lager som redan har flyttats avvisas. En DXF-ritning behåller texter och färger, som GeoPackage eller som DXF.</translation>
</message>
<message>
  <source>Transform layer</source>
  <translation>Transformera lager</translation>
</message>
<message>
  <source>reproject,convert,move,apply,vector</source>
  <translation>omprojicera,konvertera,flytta,tillämpa,vektor,reproject,convert,vector</translation>
</message>
<message>
  <source>The layer to move. It is not changed.</source>
  <translation>Lagret som ska flyttas. Det ändras inte.</translation>
</message>
<message>
  <source>Transformed</source>
  <translation>Transformerat</translation>
</message>
<message>
  <source>The layer in the other system.</source>
  <translation>Lagret i det andra systemet.</translation>
</message>
<message>
  <source>Number of features</source>
  <translation>Antal objekt</translation>
</message>
<message>
  <source>The drawing's texts and colours are not kept. Move the whole file, to GeoPackage or to DXF.</source>
  <translation>Ritningens texter och färger behålls inte. Flytta hela filen, till GeoPackage eller DXF.</translation>
</message>
<message>
  <source>These fields hold further geometries, which were not moved: {fields}.</source>
  <translation>Dessa fält innehåller ytterligare geometrier, som inte flyttades: {fields}.</translation>
</message>
<message>
  <source>A {suffix} file keeps no history, so nothing will stop its heights from being changed a second time. Save as GeoPackage to be safe from that.</source>
  <translation>En {suffix}-fil har ingen historik, så inget hindrar att dess höjder ändras en gång till. Spara som GeoPackage för att undvika det.</translation>
</message>
<message>
  <source>{count} features were transformed.</source>
  <translation>{count} objekt transformerades.</translation>
</message>
<message>
  <source>Moves a raster, such as a scanned plan, with a saved transformation, through GDAL. It must be georeferenced in the system that it starts from; a world file will do. A scan that is not moves with a fit from the Georeferencer's points. The cells keep their values, unless you say that they are heights.</source>
  <translation>Flyttar ett raster, till exempel en skannad plan, med en sparad transformation, genom GDAL. Det måste vara georefererat i utgångssystemet; en världsfil räcker. En skanning som inte är det flyttas med en inpassning från georefererarens punkter. Cellerna behåller sina värden, om du inte anger att de är höjder.</translation>
</message>
<message>
  <source>Transform raster</source>
  <translation>Transformera raster</translation>
</message>
<message>
  <source>warp,scanned plan,orthophoto,image,gdal</source>
  <translation>omprojicera,skannad plan,ortofoto,bild,warp,orthophoto,image,gdal</translation>
</message>
<message>
  <source>Raster</source>
  <translation>Raster</translation>
</message>
<message>
  <source>Tick this for a terrain model, to change its heights with a fit that has them.</source>
  <translation>Kryssa i för en terrängmodell, för att ändra dess höjder med en inpassning som har dem.</translation>
</message>
<message>
  <source>The cells are heights</source>
  <translation>Cellerna är höjder</translation>
</message>
<message>
  <source>Nearest neighbour</source>
  <translation>Närmaste granne</translation>
</message>
<message>
  <source>Bilinear</source>
  <translation>Bilinjär</translation>
</message>
<message>
  <source>Cubic</source>
  <translation>Kubisk</translation>
</message>
<message>
  <source>Nearest neighbour keeps the colours of a plan exactly.</source>
  <translation>Närmaste granne bevarar färgerna i en plan exakt.</translation>
</message>
<message>
  <source>Resampling</source>
  <translation>Omsampling</translation>
</message>
<message>
  <source>A GeoTIFF file.</source>
  <translation>En GeoTIFF-fil.</translation>
</message>
<message>
  <source>Save the raster as GeoTIFF, with the ending .tif.</source>
  <translation>Spara rastret som GeoTIFF, med filändelsen .tif.</translation>
</message>
<message>
  <source>Removes a CRS or a coordinate operation that DatumFit registered, and nothing else. An operation of yours that it had displaced comes back. Layers and files keep the definition, and stay in their place.</source>
  <translation>Tar bort ett koordinatsystem eller en koordinatoperation som DatumFit har registrerat, och inget annat. Om den hade ersatt en av dina operationer kommer din tillbaka. Lager och filer behåller definitionen och ligger kvar på sin plats.</translation>
</message>
<message>
  <source>Unregister transformation</source>
  <translation>Avregistrera transformation</translation>
</message>
<message>
  <source>remove,delete,custom crs,coordinate operation</source>
  <translation>ta bort,radera,eget koordinatsystem,koordinatoperation,remove,delete,custom crs,coordinate operation</translation>
</message>
<message>
  <source>The name it was registered under. Leave it empty for the name in the file.</source>
  <translation>Namnet som den registrerades under. Lämna tomt för namnet i filen.</translation>
</message>
<message>
  <source>Number of entries removed</source>
  <translation>Antal borttagna poster</translation>
</message>
<message>
  <source>Give the name to unregister, or the transformation file.</source>
  <translation>Ange namnet som ska avregistreras, eller transformationsfilen.</translation>
</message>
<message>
  <source>Removed for {name}: {what}.</source>
  <translation>Borttaget för {name}: {what}.</translation>
</message>
<message>
  <source>Links</source>
  <translation>Länkar</translation>
</message>
<message>
  <source>The link cannot be added to {layer}. Choose a layer that can be edited.</source>
  <translation>Länken kan inte läggas till i {layer}. Välj ett lager som går att redigera.</translation>
</message>
<message>
  <source>The points of {layer} cannot be put right while it is being edited. Stop editing it.</source>
  <translation>Punkterna i {layer} kan inte rättas medan lagret redigeras. Avsluta redigeringen.</translation>
</message>
<message>
  <source>The list {name} does not say which coordinate is east, and a wrong guess puts everything far from its place. Choose its order below.</source>
  <translation>Listan {name} anger inte vilken koordinat som är öst, och en felaktig gissning lägger allt långt från sin plats. Välj dess ordning nedan.</translation>
</message>
<message>
  <source>Drop one or two lists: the local points and the reference points.</source>
  <translation>Släpp en eller två listor: de lokala punkterna och referenspunkterna.</translation>
</message>
<message>
  <source>The list names no CRS, so that of the project was taken: {crs}. Change it in the panel if it is wrong.</source>
  <translation>Listan anger inget koordinatsystem, så projektets användes: {crs}. Ändra det i panelen om det är fel.</translation>
</message>
<message>
  <source>The list was added as a layer. Drop its partner too, or pick the two layers.</source>
  <translation>Listan lades till som ett lager. Släpp dess motpart också, eller välj de två lagren.</translation>
</message>
<message>
  <source>{name}, earlier</source>
  <translation>{name}, tidigare</translation>
</message>
<message>
  <source>Choose the true CRS of the reference points, in the box below their layer.</source>
  <translation>Välj referenspunkternas verkliga koordinatsystem, i rutan under deras lager.</translation>
</message>
<message>
  <source>The reference layer's CRS is itself a fit, whose errors come on top. Are the layers exchanged?</source>
  <translation>Referenslagrets koordinatsystem är självt en inpassning, vars fel tillkommer. Är lagren förväxlade?</translation>
</message>
<message>
  <source>The layer {layer} cannot be read, or has lost its id field. Choose it again.</source>
  <translation>Lagret {layer} kan inte läsas, eller har förlorat sitt id-fält. Välj det igen.</translation>
</message>
<message>
  <source>{name}, preview</source>
  <translation>{name}, förhandsvisning</translation>
</message>
<message>
  <source>Rotstad's streets</source>
  <translation>Rotstads gator</translation>
</message>
<message>
  <source>Rotstad's parcels, local</source>
  <translation>Rotstads fastigheter, lokalt</translation>
</message>
<message>
  <source>Rotstad's points</source>
  <translation>Rotstads punkter</translation>
</message>
<message>
  <source>Rotstad's points, local</source>
  <translation>Rotstads punkter, lokalt</translation>
</message>
<message>
  <source>Only a fit of positions to common points can be opened here. Use the toolbox.</source>
  <translation>Bara en inpassning i plan på passpunkter kan öppnas här. Använd verktygslådan.</translation>
</message>
<message>
  <source>{name}, reference</source>
  <translation>{name}, referens</translation>
</message>
<message>
  <source>It is assigned to {layers}. Save the project.</source>
  <translation>Det är tilldelat {layers}. Spara projektet.</translation>
</message>
<message>
  <source>It takes the place of {crs}.</source>
  <translation>Det ersätter {crs}.</translation>
</message>
<message>
  <source>DatumFit has met a fault of its own. The message log has the details.</source>
  <translation>Ett fel har uppstått i DatumFit självt. Meddelandeloggen har detaljerna.</translation>
</message>
<message>
  <source>The fit does not settle. Look for wrongly paired points, or choose a model that suits the data better.</source>
  <translation>Inpassningen konvergerar inte. Leta efter felaktigt hopparade punkter, eller välj en modell som passar data bättre.</translation>
</message>
<message>
  <source>The points are spread too widely for this model. Check their coordinates, or use a 3D Helmert.</source>
  <translation>Punkterna är för utspridda för denna modell. Kontrollera deras koordinater, eller använd en 3D-Helmert.</translation>
</message>
<message>
  <source>These points cannot determine: {parameters}. Add points spread over the whole area, or choose a model with fewer parameters.</source>
  <translation>Dessa punkter kan inte bestämma: {parameters}. Lägg till punkter spridda över hela området, eller välj en modell med färre parametrar.</translation>
</message>
<message>
  <source>Points need two or three coordinates each, but the array has the shape {shape}.</source>
  <translation>Punkter behöver två eller tre koordinater var, men matrisen har formen {shape}.</translation>
</message>
<message>
  <source>Line {line}: {cause}</source>
  <translation>Rad {line}: {cause}</translation>
</message>
<message>
  <source>{path} has {size} MB, and the limit is {limit} MB. Check that it is the right file, or split it.</source>
  <translation>{path} är på {size} MB, och gränsen är {limit} MB. Kontrollera att det är rätt fil, eller dela upp den.</translation>
</message>
<message>
  <source>Cannot read {path}: {reason}. Check the path.</source>
  <translation>Kan inte läsa {path}: {reason}. Kontrollera sökvägen.</translation>
</message>
<message>
  <source>Cannot write {path}: {reason}. Choose another place.</source>
  <translation>Kan inte skriva {path}: {reason}. Välj en annan plats.</translation>
</message>
<message>
  <source>it is nested more than {limit} levels deep</source>
  <translation>den är nästlad i fler än {limit} nivåer</translation>
</message>
<message>
  <source>it is not valid JSON at line {line}</source>
  <translation>den är inte giltig JSON på rad {line}</translation>
</message>
<message>
  <source>it is not text</source>
  <translation>den är inte text</translation>
</message>
<message>
  <source>'{place}' is missing</source>
  <translation>'{place}' saknas</translation>
</message>
<message>
  <source>'{place}' has a value that is not allowed there</source>
  <translation>'{place}' har ett värde som inte är tillåtet där</translation>
</message>
<message>
  <source>{names} and {count} more</source>
  <translation>{names} och {count} till</translation>
</message>
<message>
  <source>An axis of {axis} m and a flattening of 1/{flattening} do not describe the earth.</source>
  <translation>En axel på {axis} m och avplattningen 1/{flattening} beskriver inte jorden.</translation>
</message>
<message>
  <source>{word} needs a file, which a transformation cannot carry. Fit to common points instead.</source>
  <translation>{word} behöver en fil, som en transformation inte kan bära med sig. Passa in på passpunkter i stället.</translation>
</message>
<message>
  <source>{word} is no part of a PROJ string. Correct it.</source>
  <translation>{word} hör inte till en PROJ-sträng. Rätta det.</translation>
</message>
<message>
  <source>DatumFit needs the Python package pyproj. On Debian or Ubuntu install python3-pyproj; on Windows tick python3-pyproj in the OSGeo4W installer; elsewhere run 'python -m pip install pyproj' with QGIS's Python. Then restart QGIS.</source>
  <translation>DatumFit behöver Python-paketet pyproj. På Debian eller Ubuntu installerar du python3-pyproj; på Windows kryssar du i python3-pyproj i installationsprogrammet OSGeo4W; på andra system kör du 'python -m pip install pyproj' med QGIS egen Python. Starta sedan om QGIS.</translation>
</message>
<message>
  <source>PROJ cannot use this coordinate system or operation: {reason}</source>
  <translation>PROJ kan inte använda detta koordinatsystem eller denna operation: {reason}</translation>
</message>
<message>
  <source>The transformation collapses the plane and cannot be inverted. Check the points and the scale.</source>
  <translation>Transformationen får planet att kollapsa och kan inte inverteras. Kontrollera punkterna och skalan.</translation>
</message>
<message>
  <source>A Transverse Mercator needs a positive scale and a central meridian in degrees, not {scale} and {meridian}.</source>
  <translation>En Transversal Mercator kräver en positiv skala och en medelmeridian i grader, inte {scale} och {meridian}.</translation>
</message>
<message>
  <source>A 3D Helmert needs three translations, three rotations and a positive scale.</source>
  <translation>En 3D-Helmert kräver tre translationer, tre rotationer och en positiv skala.</translation>
</message>
<message>
  <source>The transformation cannot be inverted. Check its rotations and its scale.</source>
  <translation>Transformationen kan inte inverteras. Kontrollera dess rotationer och skala.</translation>
</message>
<message>
  <source>local grid</source>
  <translation>lokalt system</translation>
</message>
<message>
  <source>{crs} is a corrected grid, which only its own fit can move. Reproject the layer to another CRS first.</source>
  <translation>{crs} är ett system med restfelsmodell, som bara dess egen inpassning kan flytta. Omprojicera först lagret till ett annat koordinatsystem.</translation>
</message>
<message>
  <source>The CRS {name} is not tied to the earth. Assign the layer a geographic, projected or geocentric CRS.</source>
  <translation>Koordinatsystemet {name} är inte knutet till jorden. Tilldela lagret ett geografiskt, projicerat eller geocentriskt koordinatsystem.</translation>
</message>
<message>
  <source>The correction has folded triangles, and so no inverse.</source>
  <translation>Restfelsmodellen har vikta trianglar och saknar därför invers.</translation>
</message>
<message>
  <source>The grid has too few cells here. Use one that covers the area.</source>
  <translation>Gittret har för få celler här. Använd ett som täcker området.</translation>
</message>
<message>
  <source>This transformation moves heights only. Give one that moves positions.</source>
  <translation>Transformationen flyttar bara höjder. Ange en som flyttar lägen.</translation>
</message>
<message>
  <source>Correction of the residuals</source>
  <translation>Restfelsmodell</translation>
</message>
<message>
  <source>{model}, with a correction</source>
  <translation>{model}, med restfelsmodell</translation>
</message>
<message>
  <source>This transformation is corrected already. Give the file of the bare fit.</source>
  <translation>Denna transformation har redan en restfelsmodell. Ange filen med enbart inpassningen.</translation>
</message>
<message>
  <source>A correction takes {fewest} to {most} common points, and this fit has {count}. Fit again with such a number.</source>
  <translation>En restfelsmodell kräver {fewest} till {most} passpunkter, och denna inpassning har {count}. Passa in igen med ett sådant antal.</translation>
</message>
<message>
  <source>No correction</source>
  <translation>Ingen restfelsmodell</translation>
</message>
<message>
  <source>chosen</source>
  <translation>vald</translation>
</message>
<message>
  <source>At a new place (m)</source>
  <translation>På en ny plats (m)</translation>
</message>
<message>
  <source>Leave-one-out r.m.s. (m)</source>
  <translation>Korsvalidering, RMS (m)</translation>
</message>
<message>
  <source>The error of each method, without the blunders</source>
  <translation>Felet för varje metod, utan de grova felen</translation>
</message>
<message>
  <source>Correction: {method}. Without it, expect about {before}.</source>
  <translation>Restfelsmodell: {method}. Utan den, räkna med cirka {before}.</translation>
</message>
<message>
  <source>It passes through each point, so the residuals are zero and say nothing of the accuracy.</source>
  <translation>Den går genom varje punkt, så restfelen är noll och säger inget om noggrannheten.</translation>
</message>
<message>
  <source>It follows what neighbouring points agree on, and filters out the rest as noise.</source>
  <translation>Den följer det som närliggande punkter är överens om, och filtrerar bort resten som brus.</translation>
</message>
<message>
  <source>Outside the area the correction fades to zero over {margin}. The bare fit holds from there to {reach} from the centre, and beyond that nothing is transformed.</source>
  <translation>Utanför området tonas restfelsmodellen ut till noll över {margin}. Därifrån gäller enbart inpassningen ut till {reach} från mitten, och längre bort transformeras ingenting.</translation>
</message>
<message>
  <source>The tinshift file has {count} vertices, and is within {reached} of the model.</source>
  <translation>Tinshift-filen har {count} hörnpunkter och ligger inom {reached} från modellen.</translation>
</message>
<message>
  <source>Near {ids} the model would fold the map, so the file does not follow it there. Check those points.</source>
  <translation>Nära {ids} skulle modellen vika kartan, så filen följer den inte där. Kontrollera de punkterna.</translation>
</message>
<message>
  <source>The tolerance of {aim} would need a larger file than PROJ reads.</source>
  <translation>Toleransen {aim} skulle kräva en större fil än PROJ kan läsa.</translation>
</message>
<message>
  <source>Outliers of the bare fit that agree with their neighbours, and so are real distortion: {points}.</source>
  <translation>Punkter som avviker med enbart inpassningen men stämmer med sina grannar, och alltså visar verklig deformation: {points}.</translation>
</message>
<message>
  <source>Their neighbours contradict these points, so the correction does not follow them: {points}.</source>
  <translation>Dessa punkter motsägs av sina grannar, så restfelsmodellen följer dem inte: {points}.</translation>
</message>
<message>
  <source>The TIN honours these suspected blunders, and bends the map around them: {points}. Check them.</source>
  <translation>TIN-modellen följer dessa misstänkta grova fel och böjer kartan kring dem: {points}. Kontrollera dem.</translation>
</message>
<message>
  <source>The residuals have a pattern, but the points are too few to follow it between them, so no correction was added. The error there may be larger than the figure. Add common points in the gaps.</source>
  <translation>Restfelen har ett mönster, men punkterna är för få för att följa det mellan dem, så ingen restfelsmodell lades till. Felet där kan vara större än värdet. Lägg till passpunkter i luckorna.</translation>
</message>
<message>
  <source>A correction does not help: the points show too little that neighbours agree on. None was added.</source>
  <translation>En restfelsmodell hjälper inte: punkterna visar för lite som grannar är överens om. Ingen lades till.</translation>
</message>
<message>
  <source>These points disagree with a very near neighbour and would fold the triangles, so the TIN leaves them out: {ids}.</source>
  <translation>Dessa punkter stämmer inte med en mycket närliggande granne och skulle vika trianglarna, så TIN-modellen utelämnar dem: {ids}.</translation>
</message>
<message>
  <source>Withheld. {reason}</source>
  <translation>Tas inte med. {reason}</translation>
</message>
<message>
  <source>Exact: the largest difference from the fit is {difference}.</source>
  <translation>Exakt: största avvikelsen från inpassningen är {difference}.</translation>
</message>
<message>
  <source>Approximate: the largest difference from the fit is {difference}.</source>
  <translation>Ungefärlig: största avvikelsen från inpassningen är {difference}.</translation>
</message>
<message>
  <source>It would be off by up to {difference}.</source>
  <translation>Felet skulle bli upp till {difference}.</translation>
</message>
<message>
  <source>Valid only between these check points (reference x y z, then local x y z):</source>
  <translation>Gäller bara mellan dessa kontrollpunkter (referensens x y z, sedan lokala x y z):</translation>
</message>
<message>
  <source>Add it to a local height, in metres, on the reference datum.</source>
  <translation>Lägg det till en lokal höjd, i meter, på referensdatumet.</translation>
</message>
<message>
  <source>WKT2 coordinate operation</source>
  <translation>Koordinatoperation i WKT2</translation>
</message>
<message>
  <source>WKT2 CRS</source>
  <translation>Koordinatsystem i WKT2</translation>
</message>
<message>
  <source>A list of x y z, east or longitude first. Here, the check points.</source>
  <translation>En lista med x y z, öst eller longitud först. Här kontrollpunkterna.</translation>
</message>
<message>
  <source>A vector file. Here the pipeline has each CRS's official axis order, as ogr2ogr wants it.</source>
  <translation>En vektorfil. Här har pipelinen varje koordinatsystems officiella axelordning, så som ogr2ogr vill ha den.</translation>
</message>
<message>
  <source>Commands for cct and ogr2ogr</source>
  <translation>Kommandon för cct och ogr2ogr</translation>
</message>
<message>
  <source>Run them in this folder.</source>
  <translation>Kör dem i denna mapp.</translation>
</message>
<message>
  <source>It needs {file} in PROJ's data folder.</source>
  <translation>Kräver {file} i PROJ:s datamapp.</translation>
</message>
<message>
  <source>This fit is between plain coordinates with no CRS, so QGIS has nothing to tie it to.</source>
  <translation>Inpassningen är mellan rena koordinater utan koordinatsystem, så QGIS har inget att knyta den till.</translation>
</message>
<message>
  <source>No CRS reproduces this fit: the nearest differs by {difference}, and the limit is {limit}.</source>
  <translation>Inget koordinatsystem återger inpassningen: det närmaste avviker med {difference}, och gränsen är {limit}.</translation>
</message>
<message>
  <source>{name} does not record which CRS it was fitted to, and on {datum} that decides the datum shift. Run this again with that reference CRS, or register its transformation file again.</source>
  <translation>{name} anger inte vilket koordinatsystem det passades in mot, och i {datum} avgör det datumtransformationen. Kör igen med det koordinatsystemet som referens, eller registrera transformationsfilen igen.</translation>
</message>
<message>
  <source>tf file for GTRANS</source>
  <translation>tf-fil för GTRANS</translation>
</message>
<message>
  <source>The layout holds a Transverse Mercator and a plane step, and nothing else.</source>
  <translation>Formatet rymmer en Transversal Mercator och ett plant steg, och inget annat.</translation>
</message>
<message>
  <source>It follows Reit's printed example and is untested in GTRANS itself. North is first, in metres.</source>
  <translation>Den följer Reits tryckta exempel och är inte testad i själva GTRANS. Norr står först, i meter.</translation>
</message>
<message>
  <source>The geoid grid does not reach far enough round the area.</source>
  <translation>Geoidgittret når inte tillräckligt långt runt området.</translation>
</message>
<message>
  <source>An NTv2 grid cannot cross the date line. Use the tinshift file.</source>
  <translation>Ett NTv2-grid kan inte korsa datumlinjen. Använd tinshift-filen.</translation>
</message>
<message>
  <source>An NTv2 grid needs a datum on both sides, and the local layer had no true CRS. Skip that output, and use the tinshift file.</source>
  <translation>Ett NTv2-grid kräver ett datum på båda sidor, och det lokala lagret hade inget riktigt koordinatsystem. Hoppa över dessa utdata och använd tinshift-filen.</translation>
</message>
<message>
  <source>The transformation does not reach over a whole rectangle, as an NTv2 grid must.</source>
  <translation>Transformationen täcker inte en hel rektangel, vilket ett NTv2-grid måste göra.</translation>
</message>
<message>
  <source>SQL for PostGIS</source>
  <translation>SQL för PostGIS</translation>
</message>
<message>
  <source>No CRS fits in the table. Use the pipeline with ST_TransformPipeline.</source>
  <translation>Inget koordinatsystem passar i tabellen. Använd pipelinen med ST_TransformPipeline.</translation>
</message>
<message>
  <source>For PostGIS 3 or later. It fails, and changes nothing, if SRID {srid} is taken.</source>
  <translation>För PostGIS 3 eller senare. Körningen misslyckas, utan att ändra något, om SRID {srid} är upptaget.</translation>
</message>
<message>
  <source>.prj for shapefiles and ArcGIS</source>
  <translation>.prj för shapefiler och ArcGIS</translation>
</message>
<message>
  <source>A .prj describes a grid, and cannot hold a shift between two CRSs.</source>
  <translation>En .prj beskriver ett plant system och kan inte innehålla ett skift mellan två koordinatsystem.</translation>
</message>
<message>
  <source>It is the best-fitting oblique Mercator. It has not been tried in ArcGIS.</source>
  <translation>Det är den snedaxliga Mercatorprojektion som passar bäst. Den har inte provats i ArcGIS.</translation>
</message>
<message>
  <source>No plain projection can follow a mirrored, sheared or corrected grid.</source>
  <translation>Ingen vanlig projektion kan följa ett spegelvänt, skjuvat eller restfelskorrigerat system.</translation>
</message>
<message>
  <source>The seven parameters</source>
  <translation>De sju parametrarna</translation>
</message>
<message>
  <source>This fit has no 3D Helmert. For a local grid, fit 'Transverse Mercator + 3D Helmert' to get one.</source>
  <translation>Denna inpassning har ingen 3D-Helmert. För ett lokalt system får du en genom att passa in ”Transversal Mercator + 3D-Helmert”.</translation>
</message>
<message>
  <source>from reference to local</source>
  <translation>från referens till lokalt</translation>
</message>
<message>
  <source>from local to reference</source>
  <translation>från lokalt till referens</translation>
</message>
<message>
  <source>Withheld: it would be off by up to {difference}.</source>
  <translation>Tas inte med: felet skulle bli upp till {difference}.</translation>
</message>
<message>
  <source>Metres, arc seconds and ppm. The linearised sets are fitted anew for that formula; do not mix the sets.</source>
  <translation>Meter, bågsekunder och ppm. De linjäriserade uppsättningarna är inpassade på nytt för den formeln; blanda inte uppsättningarna.</translation>
</message>
<message>
  <source>Set the heights to zero first, and use the horizontal result only.</source>
  <translation>Sätt först höjderna till noll, och använd bara resultatet i plan.</translation>
</message>
<message>
  <source>The local grid is this projection of the result: {projection}</source>
  <translation>Det lokala systemet är denna projektion av resultatet: {projection}</translation>
</message>
<message>
  <source>That is the worst of its parameter sets; the file gives the figure for each.</source>
  <translation>Det gäller den sämsta uppsättningen; var och en anger sin egen avvikelse.</translation>
</message>
<message>
  <source>Seven parameters cannot hold the rest of this transformation.</source>
  <translation>Sju parametrar kan inte rymma resten av denna transformation.</translation>
</message>
<message>
  <source>It leads to WGS 84, and the reference datum is not equivalent to that.</source>
  <translation>Den leder till WGS 84, och referensdatumet är inte likvärdigt med det.</translation>
</message>
<message>
  <source>It cannot hold swapped axes.</source>
  <translation>Den kan inte hantera omkastade axlar.</translation>
</message>
<message>
  <source>Its formula is linearised and holds for small rotations only, with no distortion.</source>
  <translation>Dess formel är linjäriserad och gäller bara för små rotationer, utan deformation.</translation>
</message>
<message>
  <source>The grids of {first} and {second} differ by {gap} at their border, so they are not versions of one system and cannot be tied. Fit them separately, or look for blunders.</source>
  <translation>Systemen i {first} och {second} skiljer sig med {gap} vid gränsen, så de är inte versioner av samma system och kan inte bindas samman. Passa in dem var för sig, eller leta efter grova fel.</translation>
</message>
<message>
  <source>Fitted together with its neighbours, with ties of weight {weight:g} along the borders.</source>
  <translation>Inpassad tillsammans med sina grannar, med konnektionspunkter med vikten {weight:g} längs gränserna.</translation>
</message>
<message>
  <source>The weight of the ties must be between 0 and 100 million.</source>
  <translation>Konnektionspunkternas vikt måste vara mellan 0 och 100 miljoner.</translation>
</message>
<message>
  <source>The borders name {strangers}, but the points belong to {groups}. Use the same names in both.</source>
  <translation>Gränserna anger {strangers}, men punkterna hör till {groups}. Använd samma namn i båda.</translation>
</message>
<message>
  <source>A block needs two or more municipalities that share a border. Check their names, and that the polygons touch.</source>
  <translation>Ett block kräver två eller fler kommuner med gemensam gräns. Kontrollera deras namn och att polygonerna gränsar till varandra.</translation>
</message>
<message>
  <source>{rows} points and ties in {count} municipalities are too many for one block. Space the ties wider, or split the block.</source>
  <translation>{rows} punkter och konnektionspunkter i {count} kommuner är för många för ett block. Lägg konnektionspunkterna glesare, eller dela blocket.</translation>
</message>
<message>
  <source>tie</source>
  <translation>konnektionspunkt</translation>
</message>
<message>
  <source>Too few points: the model {model} needs at least {needed} common points, and there are {count}. Add points, or choose a model with fewer parameters.</source>
  <translation>För få punkter: modellen {model} kräver minst {needed} passpunkter, och det finns {count}. Lägg till punkter, eller välj en modell med färre parametrar.</translation>
</message>
<message>
  <source>Correlations between the estimated parameters</source>
  <translation>Korrelationer mellan de skattade parametrarna</translation>
</message>
<message>
  <source>as given</source>
  <translation>som angivna</translation>
</message>
<message>
  <source>Coordinate frame, full matrix (Reit, Jivall)</source>
  <translation>Coordinate frame, fullständig matris (Reit, Jivall)</translation>
</message>
<message>
  <source>Position vector, full matrix</source>
  <translation>Position vector, fullständig matris</translation>
</message>
<message>
  <source>Coordinate frame, linearised (EPSG 9607)</source>
  <translation>Coordinate frame, linjäriserad (EPSG 9607)</translation>
</message>
<message>
  <source>Position vector, linearised (EPSG 9606, +towgs84)</source>
  <translation>Position vector, linjäriserad (EPSG 9606, +towgs84)</translation>
</message>
<message>
  <source>Give the area of validity, or check points that surround it.</source>
  <translation>Ange giltighetsområdet, eller kontrollpunkter som omsluter det.</translation>
</message>
<message>
  <source>Given parameters</source>
  <translation>Givna parametrar</translation>
</message>
<message>
  <source>The {count} check points agree with the parameters within {miss}, read as: {reading}.</source>
  <translation>De {count} kontrollpunkterna stämmer med parametrarna inom {miss}, med tolkningen: {reading}.</translation>
</message>
<message>
  <source>Reading</source>
  <translation>Tolkning</translation>
</message>
<message>
  <source>Largest miss (m)</source>
  <translation>Största avvikelse (m)</translation>
</message>
<message>
  <source>How each reading fits the check points</source>
  <translation>Hur varje tolkning passar kontrollpunkterna</translation>
</message>
<message>
  <source>Without check points, the convention, the sense of rotation and the direction must be stated, as far as they apply.</source>
  <translation>Utan kontrollpunkter måste konventionen, rotationsriktningen och transformationens riktning anges, i den mån de är tillämpliga.</translation>
</message>
<message>
  <source>Nothing has checked these parameters. Ask their author for check points: a wrong convention or direction gives no error, only wrong positions.</source>
  <translation>Inget har kontrollerat dessa parametrar. Be den som tagit fram dem om kontrollpunkter: fel konvention eller riktning ger inget felmeddelande, bara felaktiga lägen.</translation>
</message>
<message>
  <source>Give the parameters of a projection, a plane Helmert or a 3D Helmert.</source>
  <translation>Ange parametrarna för en projektion, en plan Helmert eller en 3D-Helmert.</translation>
</message>
<message>
  <source>Seven parameters need the local CRS, or a projection after them. Give one.</source>
  <translation>Sju parametrar kräver det lokala koordinatsystemet, eller en projektion efter sig. Ange något av dem.</translation>
</message>
<message>
  <source>A plane Helmert needs a projected CRS or a projection before it. Give one.</source>
  <translation>En plan Helmert kräver ett projicerat koordinatsystem eller en projektion före sig. Ange något av dem.</translation>
</message>
<message>
  <source>Given parameters need the unit of the local coordinates. Choose it.</source>
  <translation>Givna parametrar kräver de lokala koordinaternas enhet. Välj den.</translation>
</message>
<message>
  <source>Read as stated ({chosen}), the parameters miss the check points by {miss}. They agree within {best_miss} when read as: {best}. Choose that, or let the check points decide.</source>
  <translation>Med den angivna tolkningen ({chosen}) missar parametrarna kontrollpunkterna med {miss}. De stämmer inom {best_miss} med tolkningen: {best}. Välj den, eller låt kontrollpunkterna avgöra.</translation>
</message>
<message>
  <source>No reading of the parameters agrees with the check points: the best ({best}) misses by {best_miss}. Check the numbers and their units. If the points are measured ones, raise the tolerance.</source>
  <translation>Ingen tolkning av parametrarna stämmer med kontrollpunkterna: den bästa ({best}) missar med {best_miss}. Kontrollera talen och deras enheter. Höj toleransen om punkterna är inmätta.</translation>
</message>
<message>
  <source>The seven parameters, as given</source>
  <translation>De sju parametrarna, som angivna</translation>
</message>
<message>
  <source>In the plane, towards the local system</source>
  <translation>I planet, till det lokala systemet</translation>
</message>
<message>
  <source>In the plane, towards the reference system</source>
  <translation>I planet, till referenssystemet</translation>
</message>
<message>
  <source>{count} neighbouring points {place} are all about {offset} off the same way: {ids}. They may be a network of their own, so the accuracy does not hold there, and that ground is left out of the area of validity.</source>
  <translation>{count} närliggande punkter {place} avviker alla cirka {offset} åt samma håll: {ids}. De kan vara ett eget nät, så noggrannheten gäller inte där, och den marken ingår inte i giltighetsområdet.</translation>
</message>
<message>
  <source>Fit each part by itself.</source>
  <translation>Passa in varje del för sig.</translation>
</message>
<message>
  <source>Fit each part by itself, or, if the old network really is bent there, run 'Correct the residuals'.</source>
  <translation>Passa in varje del för sig, eller kör ”Skapa restfelsmodell” om det gamla nätet verkligen är deformerat där.</translation>
</message>
<message>
  <source>The local grid appears to be {crs}: that CRS, with PROJ's own datum shift, agrees with the local coordinates to {difference}. If that is good enough, simply assign it.</source>
  <translation>Det lokala systemet verkar vara {crs}: det koordinatsystemet, med PROJ:s eget datumskift, stämmer med de lokala koordinaterna inom {difference}. Om det räcker kan du helt enkelt tilldela det.</translation>
</message>
<message>
  <source>The local grid is close to {crs}, but differs from it by {difference}. It may derive from that CRS; do not assign it as it is.</source>
  <translation>Det lokala systemet ligger nära {crs} men avviker från det med {difference}. Det kan vara härlett ur det koordinatsystemet; tilldela det inte som det är.</translation>
</message>
<message>
  <source>The {role} layer's CRS is in degrees, but its numbers match the other layer's lengths as metres. Assign it its true CRS. For a local grid that has none, use a plane or projection fit.</source>
  <translation>Lagret ({role}) har ett koordinatsystem i grader, men dess tal stämmer med det andra lagrets längder i meter. Tilldela det dess rätta koordinatsystem. Använd en plan inpassning eller projektionsinpassning för ett lokalt system som saknar ett sådant.</translation>
</message>
<message>
  <source>One layer is a mirror image of the other: east and north are swapped. Nordic and German lists put north first. If the local layer has north in x, tick 'The local layer has north first' (SWAP_LOCAL); if that is ticked already, untick it. If it is the reference layer, swap its coordinates.</source>
  <translation>Det ena lagret är en spegelbild av det andra: öst och norr är omkastade. Nordiska och tyska listor har norr först. Om det lokala lagret har norr i x, kryssa i ”Det lokala lagret har norr först” (SWAP_LOCAL); om det redan är ikryssat, avmarkera det. Om det gäller referenslagret, byt plats på dess koordinater.</translation>
</message>
<message>
  <source>metres</source>
  <translation>meter</translation>
</message>
<message>
  <source>feet</source>
  <translation>fot</translation>
</message>
<message>
  <source>millimetres</source>
  <translation>millimeter</translation>
</message>
<message>
  <source>centimetres</source>
  <translation>centimeter</translation>
</message>
<message>
  <source>kilometres</source>
  <translation>kilometer</translation>
</message>
<message>
  <source>inches</source>
  <translation>tum</translation>
</message>
<message>
  <source>By their lengths the local coordinates are in {unit}, and are read so.</source>
  <translation>Att döma av längderna är de lokala koordinaterna i {unit}, och de läses så.</translation>
</message>
<message>
  <source>By the lengths, one local unit is {unit:g} m on the ground, and it is read so.</source>
  <translation>Att döma av längderna är en lokal enhet {unit:g} m på marken, och den läses så.</translation>
</message>
<message>
  <source>For a drawing to scale, set the unit to 'Unknown'. For anything else, check how the ids are paired.</source>
  <translation>För en skalenlig ritning, ange enheten ”Okänd”. Kontrollera annars hur id är parade.</translation>
</message>
<message>
  <source>East and north seem to be swapped in the {role} layer: its points lie outside the area of {crs}, but inside it when swapped. Load the layer again with east or longitude as x.</source>
  <translation>Öst och norr verkar vara omkastade i lagret ({role}): dess punkter ligger utanför området för {crs}, men innanför om de byter plats. Läs in lagret igen med öst eller longitud som x.</translation>
</message>
<message>
  <source>The {role} points lie far outside the area where {crs} is used. Check that this is the layer's true CRS.</source>
  <translation>Punkterna i lagret ({role}) ligger långt utanför det område där {crs} används. Kontrollera att det är lagrets rätta koordinatsystem.</translation>
</message>
<message>
  <source>The {role} layer seems to be in degrees, but is read as metres. Assign it its geographic CRS. A plane or projection fit needs a local layer in metres or feet; for one in degrees use a 3D Helmert.</source>
  <translation>Lagret ({role}) verkar vara i grader men läses som meter. Tilldela det dess geografiska koordinatsystem. En plan inpassning eller projektionsinpassning kräver ett lokalt lager i meter eller fot; använd en 3D-Helmert för ett lager i grader.</translation>
</message>
<message>
  <source>Lengths in the local layer are {scale:.4f} times those in the reference layer, so it is in feet, not metres. Set the local unit (LOCAL_UNITS) to feet; for a 3D Helmert, assign the layer a CRS in feet.</source>
  <translation>Längder i det lokala lagret är {scale:.4f} gånger längderna i referenslagret, så det är i fot, inte meter. Sätt den lokala enheten (LOCAL_UNITS) till fot; för en 3D-Helmert, tilldela lagret ett koordinatsystem i fot.</translation>
</message>
<message>
  <source>Lengths in the local layer are {scale:.4f} times those in the reference layer: metres are taken for feet, or feet for metres. Check the local unit (LOCAL_UNITS) and the unit of the reference CRS.</source>
  <translation>Längder i det lokala lagret är {scale:.4f} gånger längderna i referenslagret: meter tolkas som fot, eller fot som meter. Kontrollera den lokala enheten (LOCAL_UNITS) och enheten i referensens koordinatsystem.</translation>
</message>
<message>
  <source>Lengths in the local layer are {scale:.4g} times those in the reference layer. Unless its unit really is that different, ids are paired wrongly. Residuals are measured in the local layer, and are off by that factor.</source>
  <translation>Längder i det lokala lagret är {scale:.4g} gånger längderna i referenslagret. Om inte enheten verkligen skiljer sig så mycket är id:n felaktigt hopparade. Restfelen mäts i det lokala lagret och är fel med den faktorn.</translation>
</message>
<message>
  <source>The PROJ string has no +proj=. Paste all of it.</source>
  <translation>PROJ-strängen saknar +proj=. Klistra in hela.</translation>
</message>
<message>
  <source>The PROJ string must be a projection with east and north, or a pipeline.</source>
  <translation>PROJ-strängen måste vara en projektion med öst och norr, eller en pipeline.</translation>
</message>
<message>
  <source>The datum {datum} is not the reference's. Give its shift as +towgs84, with +ellps.</source>
  <translation>Datumet {datum} är inte referensens. Ange dess skift som +towgs84, med +ellps.</translation>
</message>
<message>
  <source>+towgs84 leads to WGS 84, for which the datum of {crs} was taken.</source>
  <translation>+towgs84 leder till WGS 84, som datumet i {crs} fick motsvara.</translation>
</message>
<message>
  <source>The PROJ string has another ellipsoid than the reference, and no +towgs84. Latitude and longitude were taken to be the same on both, which may be hundreds of metres wrong.</source>
  <translation>PROJ-strängen har en annan ellipsoid än referensen och saknar +towgs84. Latitud och longitud antogs vara desamma på båda, vilket kan vara hundratals meter fel.</translation>
</message>
<message>
  <source>Those points are still in the fit. Without them, expect about {error} in the rest of the area.</source>
  <translation>De punkterna finns kvar i inpassningen. Utan dem, räkna med cirka {error} i resten av området.</translation>
</message>
<message>
  <source>Suspected blunders are still in the fit, and pull it towards them: {points}.</source>
  <translation>Misstänkta grova fel finns kvar i inpassningen och drar den mot sig: {points}.</translation>
</message>
<message>
  <source>Without them, expect about {error}.</source>
  <translation>Utan dem, räkna med cirka {error}.</translation>
</message>
<message>
  <source>Check these points, or leave them out.</source>
  <translation>Kontrollera dessa punkter, eller uteslut dem.</translation>
</message>
<message>
  <source>Excluded as blunders: {points}. Check their coordinates and ids in both layers.</source>
  <translation>Uteslutna som grova fel: {points}. Kontrollera deras koordinater och id:n i båda lagren.</translation>
</message>
<message>
  <source>The ids {first} and {second} seem to be exchanged: each lies where the other should. Swap them in one layer.</source>
  <translation>Id {first} och {second} verkar vara förväxlade: vardera punkten ligger där den andra borde ligga. Byt plats på dem i det ena lagret.</translation>
</message>
<message>
  <source>The fit has no redundancy: it passes through every point, right or wrong, so its accuracy is unknown. Add more common points.</source>
  <translation>Inpassningen saknar överbestämning: den går genom varje punkt, rätt eller fel, så dess noggrannhet är okänd. Lägg till fler passpunkter.</translation>
</message>
<message>
  <source>Nothing controls these points: {ids}. An error in one of them would move the result and hardly show in the residuals. Add common points near them.</source>
  <translation>Inget kontrollerar dessa punkter: {ids}. Ett fel i någon av dem skulle flytta resultatet och knappt synas i restfelen. Lägg till passpunkter nära dem.</translation>
</message>
<message>
  <source>With only {count} points the accuracy is a rough estimate, and a blunder can go unseen. Ten or more, spread over the area, are advised (Reit 2010, §3).</source>
  <translation>Med bara {count} punkter är noggrannheten en grov skattning, och ett grovt fel kan förbli oupptäckt. Tio eller fler, spridda över området, rekommenderas (Reit 2010, §3).</translation>
</message>
<message>
  <source>The points are nearly collinear. The fit is checked along their line only, and swapped east and north could go unseen. Add points away from the line before using it there.</source>
  <translation>Punkterna ligger nästan på linje. Inpassningen är bara kontrollerad längs linjen, och en omkastning av öst och norr kan förbli oupptäckt. Lägg till punkter en bit från linjen innan du använder den där.</translation>
</message>
<message>
  <source>These points are coincident with another in the reference layer: {ids}. A mark listed twice counts double and makes the accuracy look better than it is. Keep one of each.</source>
  <translation>Dessa punkter sammanfaller med en annan i referenslagret: {ids}. En punkt som listas två gånger räknas dubbelt och får noggrannheten att se bättre ut än den är. Behåll en av varje.</translation>
</message>
<message>
  <source>The global test fails: the residuals are {factor:.1f} times what the given standard deviations lead one to expect. There are blunders, the model does not suit, or the points are less precise than stated.</source>
  <translation>Det globala testet underkänns: restfelen är {factor:.1f} gånger så stora som väntat av de angivna standardavvikelserna. Det finns grova fel, modellen passar inte, eller så är punkterna mindre noggranna än vad som angetts.</translation>
</message>
<message>
  <source>The residuals are only {factor:.2f} times what the given standard deviations lead one to expect. Give smaller ones, or none, so that smaller blunders can be found.</source>
  <translation>Restfelen är bara {factor:.2f} gånger så stora som väntat av de angivna standardavvikelserna. Ange mindre värden, eller inga, så att mindre grova fel kan hittas.</translation>
</message>
<message>
  <source>The residuals show a systematic pattern: neighbours are off in the same direction (correlation {correlation:.2f}).</source>
  <translation>Restfelen visar ett systematiskt mönster: grannar avviker åt samma håll (korrelation {correlation:.2f}).</translation>
</message>
<message>
  <source>No model follows it, so the old network is distorted. Try 'Correct the residuals'.</source>
  <translation>Ingen modell följer det, så det gamla nätet är deformerat. Prova ”Skapa restfelsmodell”.</translation>
</message>
<message>
  <source>The model is too simple or the old network is distorted. Try 'Find the best fit', and then 'Correct the residuals'.</source>
  <translation>Modellen är för enkel eller det gamla nätet deformerat. Prova ”Hitta bästa inpassning” och sedan ”Skapa restfelsmodell”.</translation>
</message>
<message>
  <source>Z differs by about {difference} between the layers, and this fit leaves heights as they are. To change them, go on with 'Fit heights'.</source>
  <translation>Z skiljer omkring {difference} mellan lagren, och denna inpassning lämnar höjderna som de är. För att ändra dem, fortsätt med ”Passa in höjder”.</translation>
</message>
<message>
  <source>Strongly correlated parameters: {pairs}. They stand in for each other, which does no harm inside the area. Use them only as a set, and do not round or interpret one alone.</source>
  <translation>Starkt korrelerade parametrar: {pairs}. De kompenserar varandra, vilket inte skadar inom området. Använd dem bara tillsammans, och avrunda eller tolka inte någon av dem för sig.</translation>
</message>
<message>
  <source>Not significant at the 5 % level: {parameters}. A simpler model may serve as well.</source>
  <translation>Ej signifikanta på nivån 5 %: {parameters}. En enklare modell kan fungera lika bra.</translation>
</message>
<message>
  <source>The local points seem to be geocentric X, Y and Z. Assign their layer a geocentric CRS.</source>
  <translation>De lokala punkterna verkar vara geocentriska X, Y och Z. Ge deras lager ett geocentriskt koordinatsystem.</translation>
</message>
<message>
  <source>The model '{model}' suits the points better, but cannot be used. {reason}</source>
  <translation>Modellen '{model}' passar punkterna bättre, men kan inte användas. {reason}</translation>
</message>
<message>
  <source>The model '{model}' follows it, but so would a warp between so few places. Add a point in another place.</source>
  <translation>Modellen ”{model}” följer det, men det skulle en deformation mellan så få platser också göra. Lägg till en punkt på en annan plats.</translation>
</message>
<message>
  <source>No model suits these layers. Check their CRSs.</source>
  <translation>Ingen modell passar dessa lager. Kontrollera deras koordinatsystem.</translation>
</message>
<message>
  <source>Chosen model: {model}. So few points cannot show that another would do better.</source>
  <translation>Vald modell: {model}. Så få punkter kan inte visa att en annan vore bättre.</translation>
</message>
<message>
  <source>Chosen model: {model}. It predicts best, and every simpler model is significantly worse.</source>
  <translation>Vald modell: {model}. Den förutsäger bäst, och varje enklare modell är signifikant sämre.</translation>
</message>
<message>
  <source>Chosen model: {model}, the simplest that is not significantly worse than the best ({best}).</source>
  <translation>Vald modell: {model}, den enklaste som inte är signifikant sämre än den bästa ({best}).</translation>
</message>
<message>
  <source>significantly worse</source>
  <translation>signifikant sämre</translation>
</message>
<message>
  <source>not clearly better</source>
  <translation>inte klart bättre</translation>
</message>
<message>
  <source>needs a known unit</source>
  <translation>kräver en känd enhet</translation>
</message>
<message>
  <source>too few points to check it</source>
  <translation>för få punkter för att kontrollera den</translation>
</message>
<message>
  <source>too few places to check it</source>
  <translation>för få platser för att kontrollera den</translation>
</message>
<message>
  <source>as good, but less simple</source>
  <translation>lika bra, men mindre enkel</translation>
</message>
<message>
  <source>The models that were tried, compared without the blunders</source>
  <translation>De modeller som provades, jämförda utan de grova felen</translation>
</message>
<message>
  <source>Outcome</source>
  <translation>Utfall</translation>
</message>
<message>
  <source>Too few points: the study needs at least four common points. Add points.</source>
  <translation>För få punkter: studien kräver minst fyra passpunkter. Lägg till punkter.</translation>
</message>
<message>
  <source>Dropping the height constraint helps significantly: the horizontal r.m.s. falls from {before} to {after} (p = {tail:.2g}). Use the fit without height constraint (Reit 2010, §7.12).</source>
  <translation>Att släppa höjdtvånget hjälper signifikant: RMS i plan sjunker från {before} till {after} (p = {tail:.2g}). Använd inpassningen utan höjdtvång (Reit 2010, §7.12).</translation>
</message>
<message>
  <source>Dropping the height constraint does not help significantly: the horizontal r.m.s. goes from {before} to {after} (p = {tail:.2g}). Keep the constraint, or the tilts will follow the noise (Reit 2010, §7.12).</source>
  <translation>Att släppa höjdtvånget hjälper inte signifikant: RMS i plan går från {before} till {after} (p = {tail:.2g}). Behåll tvånget, annars följer lutningarna bruset (Reit 2010, §7.12).</translation>
</message>
<message>
  <source>a coordinate is missing. Complete the line, or remove it.</source>
  <translation>en koordinat saknas. Komplettera raden, eller ta bort den.</translation>
</message>
<message>
  <source>metres and feet are mixed. Export the job again in one unit.</source>
  <translation>meter och fot är blandade. Exportera jobbet igen i en enda enhet.</translation>
</message>
<message>
  <source>{value} is no whole GSI word. The file is cut or damaged; export it again.</source>
  <translation>{value} är inget helt GSI-ord. Filen är avkortad eller skadad; exportera den igen.</translation>
</message>
<message>
  <source>{value} is not a usable number. Correct it.</source>
  <translation>{value} är inte ett användbart tal. Rätta det.</translation>
</message>
<message>
  <source>The file is not whole XML ({reason}). Export it again.</source>
  <translation>Filen är inte fullständig XML ({reason}). Exportera den igen.</translation>
</message>
<message>
  <source>LandXML has no document type, and entities are not expanded. Remove it, or export the file again.</source>
  <translation>LandXML har ingen dokumenttyp, och entiteter expanderas inte. Ta bort den eller exportera filen igen.</translation>
</message>
<message>
  <source>the unit {unit} is not read. Export the file in metres or feet.</source>
  <translation>enheten {unit} läses inte. Exportera filen i meter eller fot.</translation>
</message>
<message>
  <source>The file names {stated} as its CRS, but {crs} was chosen and is used.</source>
  <translation>Filen anger {stated} som koordinatsystem, men {crs} valdes och används.</translation>
</message>
<message>
  <source>Every point has the id {id}, so that column is rather a code. Name the columns.</source>
  <translation>Alla punkter har id {id}, så kolumnen är snarare en kod. Namnge kolumnerna.</translation>
</message>
<message>
  <source>The list holds two systems. The reference one begins at {reference}, and the local one at {local}.</source>
  <translation>Listan innehåller två system. Referenssystemet börjar i {reference} och det lokala i {local}.</translation>
</message>
<message>
  <source>If that is wrong, name the columns.</source>
  <translation>Ange kolumnerna om det är fel.</translation>
</message>
<message>
  <source>The file is in feet, without saying which, and {crs} is not. Choose the CRS in feet.</source>
  <translation>Filen är i fot, utan att ange vilken, och {crs} är det inte. Välj koordinatsystemet i fot.</translation>
</message>
<message>
  <source>The file's unit is {unit}, and its numbers were kept. Set the unit of the local coordinates in the fit.</source>
  <translation>Filens enhet är {unit}, och talen behölls. Ange de lokala koordinaternas enhet i inpassningen.</translation>
</message>
<message>
  <source>The file's unit is {unit}. The coordinates were converted to that of {crs}.</source>
  <translation>Filens enhet är {unit}. Koordinaterna räknades om till enheten i {crs}.</translation>
</message>
<message>
  <source>The heights are in {unit}, and were converted to metres, or to the CRS's unit of height.</source>
  <translation>Höjderna är i {unit} och räknades om till meter, eller till koordinatsystemets höjdenhet.</translation>
</message>
<message>
  <source>the coordinates are angles, but {crs} is not geographic. Choose the geographic CRS.</source>
  <translation>koordinaterna är vinklar, men {crs} är inte geografiskt. Välj det geografiska koordinatsystemet.</translation>
</message>
<message>
  <source>this point is not on the earth in {crs}. Check the CRS, the axis order and the numbers.</source>
  <translation>denna punkt ligger inte på jorden i {crs}. Kontrollera koordinatsystemet, axelordningen och talen.</translation>
</message>
<message>
  <source>Geocentric points need X, Y and Z that lie on the earth. Check the CRS and the columns.</source>
  <translation>Geocentriska punkter behöver X, Y och Z som ligger på jorden. Kontrollera koordinatsystemet och kolumnerna.</translation>
</message>
<message>
  <source>The coordinates were read as geocentric X, Y and Z.</source>
  <translation>Koordinaterna lästes som geocentriska X, Y och Z.</translation>
</message>
<message>
  <source>They were converted to {crs}, on its own datum.</source>
  <translation>De räknades om till {crs}, i samma datum.</translation>
</message>
<message>
  <source>In the local system {column} was taken as {axis}, since the points would otherwise be mirrored.</source>
  <translation>I det lokala systemet tolkades {column} som {axis}, eftersom punkterna annars vore spegelvända.</translation>
</message>
<message>
  <source>One coordinate is the same in all rows, or only counts them. Check the file, or name the columns.</source>
  <translation>En koordinat är lika på alla rader eller bara räknar dem. Kontrollera filen eller namnge kolumnerna.</translation>
</message>
<message>
  <source>The heights are about {height:.0f}. If that column is a coordinate or a code, name the columns.</source>
  <translation>Höjderna är omkring {height:.0f}. Om kolumnen är en koordinat eller en kod, namnge kolumnerna.</translation>
</message>
<message>
  <source>These points lie far from all others: {ids} (the first on line {line}).</source>
  <translation>Dessa punkter ligger långt från alla andra: {ids} (den första på rad {line}).</translation>
</message>
<message>
  <source>Look for a wrong digit, or another system.</source>
  <translation>Leta efter en felaktig siffra eller ett annat system.</translation>
</message>
<message>
  <source>Their east and north seem to be exchanged.</source>
  <translation>Deras öst och norr verkar vara omkastade.</translation>
</message>
<message>
  <source>{path} holds no points with coordinates. Export the coordinates, and not only the observations.</source>
  <translation>{path} innehåller inga punkter med koordinater. Exportera koordinaterna och inte bara observationerna.</translation>
</message>
<message>
  <source>Read {count} points as {format}.</source>
  <translation>Läste {count} punkter som {format}.</translation>
</message>
<message>
  <source>{path} is a {format} file, which is not read. In the program that made it, export the points' coordinates as CSV, .xlsx or LandXML.</source>
  <translation>{path} är en fil av typen {format}, som inte läses. Exportera punkternas koordinater som CSV, .xlsx eller LandXML i programmet som skapade den.</translation>
</message>
<message>
  <source>{path} is no list but a map file. Add it to QGIS as a layer, and give that to the fit.</source>
  <translation>{path} är ingen lista utan en kartfil. Lägg till den som lager i QGIS och ge det till inpassningen.</translation>
</message>
<message>
  <source>the file ends too early. It is cut or damaged; export it again.</source>
  <translation>filen slutar för tidigt. Den är avkortad eller skadad; exportera den igen.</translation>
</message>
<message>
  <source>The vertices of lines ({count}) are no points, and were left out.</source>
  <translation>Linjernas brytpunkter ({count}) är inga punkter och utelämnades.</translation>
</message>
<message>
  <source>the coordinates do not stand in the format's columns. Export the file again.</source>
  <translation>koordinaterna står inte i formatets kolumner. Exportera filen igen.</translation>
</message>
<message>
  <source>No such sheet with coordinates was found. The sheets are: {sheets}.</source>
  <translation>Inget sådant blad med koordinater hittades. Bladen är: {sheets}.</translation>
</message>
<message>
  <source>The sheet {sheet} was read. To read another, name it: {others}.</source>
  <translation>Bladet {sheet} lästes. Ange namnet för att läsa ett annat: {others}.</translation>
</message>
<message>
  <source>Points disabled in the Georeferencer were left out: {ids}.</source>
  <translation>Punkter som är inaktiverade i Georefereraren utelämnades: {ids}.</translation>
</message>
<message>
  <source>The warning limit must be at least 1, and no higher than the rejection limit.</source>
  <translation>Varningsgränsen måste vara minst 1 och inte högre än kassationsgränsen.</translation>
</message>
<message>
  <source>Scale of the baselines against the control</source>
  <translation>Baslinjernas skala mot utgångspunkterna</translation>
</message>
<message>
  <source>Their rotation, clockwise</source>
  <translation>Deras rotation, medurs</translation>
</message>
<message>
  <source>These control stations are not in the network: {names}. Check their names against {stations}, or filter them out.</source>
  <translation>Dessa utgångspunkter finns inte i nätet: {names}. Jämför deras namn med {stations}, eller filtrera bort dem.</translation>
</message>
<message>
  <source>A free network has nothing to find a scale and a rotation against. Hold the control fixed, or do not solve for them.</source>
  <translation>Ett fritt nät har inget att bestämma skala och rotation mot. Håll utgångspunkterna fasta, eller låt bli att skatta skala och rotation.</translation>
</message>
<message>
  <source>No control stations are given to hold fixed. Give them, or adjust the network free.</source>
  <translation>Inga utgångspunkter att hålla fasta har angetts. Ange dem, eller gör en fri utjämning.</translation>
</message>
<message>
  <source>The station to hold in height must be one of the control stations. Check its name.</source>
  <translation>Stationen som hålls fast i höjd måste vara en av utgångspunkterna. Kontrollera dess namn.</translation>
</message>
<message>
  <source>a station's name is missing. Fill it in.</source>
  <translation>ett stationsnamn saknas. Fyll i det.</translation>
</message>
<message>
  <source>the baseline leads from station {name} to itself. Correct the names.</source>
  <translation>baslinjen går från station {name} till samma station. Rätta namnen.</translation>
</message>
<message>
  <source>the vector is missing, zero or longer than the earth is wide. Correct it.</source>
  <translation>vektorn saknas, är noll eller är längre än jordens diameter. Rätta den.</translation>
</message>
<message>
  <source>the covariance of {name} is not positive definite. Check its values, and that they are in m².</source>
  <translation>kovariansen för {name} är inte positivt definit. Kontrollera värdena och att de är i m².</translation>
</message>
<message>
  <source>There are no baselines. Check the input, and whether all are marked as rejected.</source>
  <translation>Det finns inga baslinjer. Kontrollera indata, och om alla är markerade som kasserade.</translation>
</message>
<message>
  <source>The network is in {count} separate parts: {parts}. Add baselines that join them, look for misspelt names and rejected baselines, or adjust each part by itself.</source>
  <translation>Nätet består av {count} skilda delar: {parts}. Lägg till baslinjer som förbinder dem, leta efter felstavade namn och kasserade baslinjer, eller utjämna varje del för sig.</translation>
</message>
<message>
  <source>No station has a known position, so the network was placed by the tilt of its baselines, in the northern hemisphere. Its shape is right, but its coordinates may be off by any amount. Give a known station.</source>
  <translation>Ingen station har känd position, så nätet placerades efter baslinjernas lutning, på norra halvklotet. Formen är riktig, men koordinaterna kan vara hur fel som helst. Ange en känd station.</translation>
</message>
<message>
  <source>The network is too large: the limit is {stations} stations and {baselines} baselines. Split it.</source>
  <translation>Nätet är för stort: gränsen är {stations} stationer och {baselines} baslinjer. Dela upp det.</translation>
</message>
<message>
  <source>The large residuals point to station {station} in session {session}: its set-up there differs from its others by {up} up, {north} north and {east} east. Check the antenna height and the centring.</source>
  <translation>De stora restfelen pekar på station {station} i session {session}: uppställningen där skiljer sig från stationens övriga med {up} uppåt, {north} norrut och {east} österut. Kontrollera antennhöjden och centreringen.</translation>
</message>
<message>
  <source>{count} of the {total} baselines with the largest residuals share the station {name}. Check its set-up and its sky view.</source>
  <translation>{count} av de {total} baslinjerna med störst restfel har stationen {name} gemensam. Kontrollera dess uppställning och sikten mot himlen.</translation>
</message>
<message>
  <source>{count} of the {total} baselines with the largest residuals belong to session {name}. Check its processing, or measure it again.</source>
  <translation>{count} av de {total} baslinjerna med störst restfel hör till session {name}. Kontrollera beräkningen av den, eller mät om den.</translation>
</message>
<message>
  <source>not checked</source>
  <translation>ej kontrollerat</translation>
</message>
<message>
  <source>pass</source>
  <translation>godkänt</translation>
</message>
<message>
  <source>warning</source>
  <translation>varning</translation>
</message>
<message>
  <source>rejection</source>
  <translation>kassation</translation>
</message>
<message>
  <source>All {count} rejected loops and repeats pass through {stations}. Check the antenna heights and the centring there.</source>
  <translation>Alla {count} kasserade slingor och dubbelmätningar går genom {stations}. Kontrollera antennhöjderna och centreringen där.</translation>
</message>
<message>
  <source>this kind of record is not supported. Use B, C and D records.</source>
  <translation>denna posttyp stöds inte. Använd B-, C- och D-poster.</translation>
</message>
<message>
  <source>the session has {found} vectors, not the {count} that it announces. The file is truncated or damaged.</source>
  <translation>sessionen har {found} vektorer, inte de {count} som den uppger. Filen är avkortad eller skadad.</translation>
</message>
<message>
  <source>a correlation refers to no vector of its session. Correct it.</source>
  <translation>en korrelation hänvisar inte till någon vektor i sin session. Rätta den.</translation>
</message>
<message>
  <source>correlations of the session are missing. The file is truncated or damaged.</source>
  <translation>korrelationer för sessionen saknas. Filen är avkortad eller skadad.</translation>
</message>
<message>
  <source>the session's covariance is not positive definite. Check its correlations.</source>
  <translation>sessionens kovarians är inte positivt definit. Kontrollera dess korrelationer.</translation>
</message>
<message>
  <source>Line {line}</source>
  <translation>Rad {line}</translation>
</message>
<message>
  <source>columns {start} to {end} should hold a whole number. The file is truncated or damaged.</source>
  <translation>kolumnerna {start} till {end} ska innehålla ett heltal. Filen är avkortad eller skadad.</translation>
</message>
<message>
  <source>The accuracy is unknown.</source>
  <translation>Noggrannheten är okänd.</translation>
</message>
<message>
  <source>No baseline is checked by another. Measure more, so that they form loops.</source>
  <translation>Ingen baslinje kontrolleras av någon annan. Mät fler, så att de bildar slingor.</translation>
</message>
<message>
  <source>These baselines have standardised residuals above the rejection limit: {names}.</source>
  <translation>Dessa baslinjer har standardiserade restfel över kassationsgränsen: {names}.</translation>
</message>
<message>
  <source>Nothing checks these baselines, so an error in one goes straight into the coordinates: {names}.</source>
  <translation>Inget kontrollerar dessa baslinjer, så ett fel i någon av dem går rakt in i koordinaterna: {names}.</translation>
</message>
<message>
  <source>σ₀ is significantly above 1. There are blunders, the weights are too hopeful, or the control does not agree with the baselines.</source>
  <translation>σ₀ är signifikant större än 1. Det finns grova fel, vikterna är för optimistiska, eller så stämmer inte utgångspunkterna med baslinjerna.</translation>
</message>
<message>
  <source>Neighbouring stations are determined to about {horizontal} horizontally and {up} in height.</source>
  <translation>Närliggande stationer är bestämda till cirka {horizontal} i plan och {up} i höjd.</translation>
</message>
<message>
  <source>After that, σ₀ is {sigma0:.2f}, with {degrees} degrees of freedom.</source>
  <translation>Därefter är σ₀ {sigma0:.2f}, med {degrees} frihetsgrader.</translation>
</message>
<message>
  <source>σ₀ is {sigma0:.2f}, with {degrees} degrees of freedom; near 1, the weights are right.</source>
  <translation>σ₀ är {sigma0:.2f}, med {degrees} frihetsgrader; nära 1 betyder att vikterna är riktiga.</translation>
</message>
<message>
  <source>Of {count} baselines, {suspect} are above the warning limit, {down} down-weighted and {rejected} rejected.</source>
  <translation>Av {count} baslinjer är {suspect} över varningsgränsen, {down} nedviktade och {rejected} kasserade.</translation>
</message>
<message>
  <source>The weights were too hopeful, or the control does not agree with the baselines. Before any baseline was judged, the standard errors were multiplied by {horizontal:.1f} horizontally and {up:.1f} in height.</source>
  <translation>Vikterna var för optimistiska, eller så stämmer inte utgångspunkterna med baslinjerna. Innan någon baslinje bedömdes multiplicerades medelfelen med {horizontal:.1f} i plan och {up:.1f} i höjd.</translation>
</message>
<message>
  <source>{share:.0f} % of the baselines were rejected, so the rest look better than the network is. Look for a common cause, such as the weights, the control or one station.</source>
  <translation>{share:.0f} % av baslinjerna förkastades, så resten ser bättre ut än nätet är. Leta efter en gemensam orsak, till exempel vikterna, utgångspunkterna eller en station.</translation>
</message>
<message>
  <source>The control cannot determine the network. Solving for scale and rotation takes two or more control stations, well apart.</source>
  <translation>Utgångspunkterna kan inte bestämma nätet. För att skatta skala och rotation krävs två eller fler utgångspunkter, väl åtskilda.</translation>
</message>
<message>
  <source>This is no Trimble, NGS or RTKLIB file, and has no line with the headings from, to, dx, dy and dz. Add one.</source>
  <translation>Detta är ingen Trimble-, NGS- eller RTKLIB-fil, och den saknar en rad med rubrikerna from, to, dx, dy och dz. Lägg till en sådan.</translation>
</message>
<message>
  <source>it has more values than there are headings. Is there a separator inside a value?</source>
  <translation>den har fler värden än det finns rubriker. Finns det en avgränsare inuti ett värde?</translation>
</message>
<message>
  <source>the header names no base station. Process a baseline, and keep the header.</source>
  <translation>filhuvudet anger ingen basstation. Beräkna en baslinje och behåll filhuvudet.</translation>
</message>
<message>
  <source>no solution follows. Check that the observations overlap, and the navigation file.</source>
  <translation>ingen lösning följer. Kontrollera att observationerna överlappar, och kontrollera navigationsfilen.</translation>
</message>
<message>
  <source>the solution has too few values. The file is truncated or damaged.</source>
  <translation>lösningen har för få värden. Filen är avkortad eller skadad.</translation>
</message>
<message>
  <source>the solution is from code only, or no baseline. Process it from carrier phase, in static mode.</source>
  <translation>lösningen bygger bara på kod eller är ingen baslinje. Beräkna den med bärvågsfas, i statiskt läge.</translation>
</message>
<message>
  <source>the solution is not static. Process it in static mode.</source>
  <translation>lösningen är inte statisk. Beräkna den i statiskt läge.</translation>
</message>
<message>
  <source>the base station's position is incomplete. The file is damaged.</source>
  <translation>basstationens position är ofullständig. Filen är skadad.</translation>
</message>
<message>
  <source>the heights are not ellipsoidal. Write the solution as X, Y and Z.</source>
  <translation>höjderna är inte ellipsoidhöjder. Skriv lösningen som X, Y och Z.</translation>
</message>
<message>
  <source>{path} is not a whole RINEX observation file. Unpack it first if it is compressed.</source>
  <translation>{path} är inte en fullständig RINEX-observationsfil. Packa upp den först om den är komprimerad.</translation>
</message>
<message>
  <source>The baseline table lacks the columns {missing}. It has: {headings}.</source>
  <translation>Baslinjetabellen saknar kolumnerna {missing}. Den har: {headings}.</translation>
</message>
<message>
  <source>These rows hold units or totals, and were skipped: {rows}.</source>
  <translation>Dessa rader innehåller enheter eller summor och hoppades över: {rows}.</translation>
</message>
<message>
  <source>The column {column} is in {unit}. Give vectors in metres, and covariances in square metres.</source>
  <translation>Kolumnen {column} är i {unit}. Ange vektorer i meter och kovarianser i kvadratmeter.</translation>
</message>
<message>
  <source>the covariances with other baselines are cut short. Keep baselines in a GeoPackage, not a shapefile.</source>
  <translation>kovarianserna med andra baslinjer är avkortade. Spara baslinjer i ett GeoPackage, inte i en shapefil.</translation>
</message>
<message>
  <source>The vectors are not from mark to mark. Export them so from Trimble's program.</source>
  <translation>Vektorerna går inte från markering till markering. Exportera dem så från Trimbles program.</translation>
</message>
<message>
  <source>the vector has too few values. The file is truncated or damaged.</source>
  <translation>vektorn har för få värden. Filen är avkortad eller skadad.</translation>
</message>
<message>
  <source>the file ends among its vectors. It is truncated.</source>
  <translation>filen slutar mitt bland vektorerna. Den är avkortad.</translation>
</message>
<message>
  <source>The unit {unit} is not known. Export the file in metres.</source>
  <translation>Enheten {unit} är okänd. Exportera filen i meter.</translation>
</message>
<message>
  <source>Standard errors and their factors must be positive. Correct them.</source>
  <translation>Medelfel och deras faktorer måste vara positiva. Rätta dem.</translation>
</message>
<message>
  <source>{name} has no covariance. Give it one, or use the standard weights.</source>
  <translation>{name} saknar kovarians. Ange en, eller använd standardvikterna.</translation>
</message>
<message>
  <source>The reference benchmarks need a projected or geographic CRS. Assign them one.</source>
  <translation>Referensfixpunkterna behöver ett projicerat eller geografiskt koordinatsystem. Tilldela dem ett.</translation>
</message>
<message>
  <source>{crs} is not in metres, so the heights may not be either. State the units of both layers' heights, among the advanced parameters of 'Fit heights'.</source>
  <translation>{crs} är inte i meter, så höjderna kanske inte heller är det. Ange enheterna för båda lagrens höjder, bland de avancerade parametrarna i ”Passa in höjder”.</translation>
</message>
<message>
  <source>The benchmarks are in {heights}, and the transformation starts from {positions}. Reproject them.</source>
  <translation>Fixpunkterna är i {heights}, och transformationen utgår från {positions}. Projicera om dem.</translation>
</message>
<message>
  <source>The local heights vary {ratio:.4g} times as much as the reference heights, so they are in another unit. Set the units of the heights.</source>
  <translation>De lokala höjderna varierar {ratio:.4g} gånger så mycket som referenshöjderna, så de har en annan enhet. Ange höjdernas enheter.</translation>
</message>
<message>
  <source>The geoid grid does not cover the area. Use one that does, or leave out the outermost points: {ids}.</source>
  <translation>Geoidgittret täcker inte området. Använd ett som gör det, eller utelämna de yttersta punkterna: {ids}.</translation>
</message>
<message>
  <source>none</source>
  <translation>saknas</translation>
</message>
<message>
  <source>The geoid was taken off first, with the {role} heights as those above the ellipsoid. It leaves {rest}.</source>
  <translation>Geoiden drogs av först, med höjderna i lagret ({role}) som de över ellipsoiden. Kvar blir {rest}.</translation>
</message>
<message>
  <source>That is more than without it, so neither height seems to be ellipsoidal. Leave the geoid out.</source>
  <translation>Det är mer än utan den, så ingen av höjderna verkar vara ellipsoidisk. Utelämna geoiden.</translation>
</message>
<message>
  <source>Constant height difference</source>
  <translation>Konstant höjdskillnad</translation>
</message>
<message>
  <source>Inclined plane</source>
  <translation>Lutande plan</translation>
</message>
<message>
  <source>Smooth surface (collocation)</source>
  <translation>Jämn yta (kollokation)</translation>
</message>
<message>
  <source>The model {model} takes {fewest} to {most} benchmarks, and there are {count}. Choose another.</source>
  <translation>Modellen {model} tar {fewest} till {most} fixpunkter, och det finns {count}. Välj en annan.</translation>
</message>
<message>
  <source>The benchmarks lie along one line, which shows no slope across it. Add more.</source>
  <translation>Fixpunkterna ligger längs en linje, som inte visar någon lutning tvärs över den. Lägg till fler.</translation>
</message>
<message>
  <source>Chosen model: {model}, the simplest that the benchmarks support.</source>
  <translation>Vald modell: {model}, den enklaste som fixpunkterna ger stöd för.</translation>
</message>
<message>
  <source>The model '{model}' would do better: expect about {error} with it.</source>
  <translation>Modellen ”{model}” vore bättre: räkna med omkring {error} med den.</translation>
</message>
<message>
  <source>With so few benchmarks the accuracy is a rough estimate, and a blunder can go unseen.</source>
  <translation>Med så få fixpunkter är noggrannheten en grov skattning, och ett grovt fel kan förbli oupptäckt.</translation>
</message>
<message>
  <source>Expected error (m)</source>
  <translation>Förväntat fel (m)</translation>
</message>
<message>
  <source>Too few of the benchmarks agree, or lie apart, for a surface. Choose another model.</source>
  <translation>För få av fixpunkterna stämmer överens, eller ligger isär, för en yta. Välj en annan modell.</translation>
</message>
<message>
  <source>The surface is stored as {count} triangles, within {difference} of the model. Outside the area it fades to a plane.</source>
  <translation>Ytan lagras som {count} trianglar, inom {difference} från modellen. Utanför området övergår den i ett plan.</translation>
</message>
<message>
  <source>shift east</source>
  <translation>translation öst</translation>
</message>
<message>
  <source>shift north</source>
  <translation>translation norr</translation>
</message>
<message>
  <source>height offset</source>
  <translation>höjdtillägg</translation>
</message>
<message>
  <source>slope east</source>
  <translation>lutning öst</translation>
</message>
<message>
  <source>slope north</source>
  <translation>lutning norr</translation>
</message>
<message>
  <source>Vertical offset</source>
  <translation>Höjdtillägg</translation>
</message>
<message>
  <source>Reference height = local height + offset, in metres.</source>
  <translation>Referenshöjd = lokal höjd + tillägg, i meter.</translation>
</message>
<message>
  <source>Inclination in latitude</source>
  <translation>Lutning i latitud</translation>
</message>
<message>
  <source>Inclination in longitude</source>
  <translation>Lutning i longitud</translation>
</message>
<message>
  <source>Latitude of the evaluation point</source>
  <translation>Beräkningspunktens latitud</translation>
</message>
<message>
  <source>Longitude of the evaluation point</source>
  <translation>Beräkningspunktens longitud</translation>
</message>
<message>
  <source>EPSG's Vertical Offset and Slope (method 1046), from the local to the reference heights.</source>
  <translation>EPSG:s Vertical Offset and Slope (metod 1046), från de lokala höjderna till referenshöjderna.</translation>
</message>
<message>
  <source>Heights, towards the reference system</source>
  <translation>Höjder, mot referenssystemet</translation>
</message>
<message>
  <source>A surface in degrees cannot cross the date line. Reproject the benchmarks first.</source>
  <translation>En yta i grader kan inte korsa datumlinjen. Projicera om fixpunkterna först.</translation>
</message>
<message>
  <source>it is unclear which columns are the degrees. Write each angle as one value, such as 59:20:10.5.</source>
  <translation>det är oklart vilka kolumner som är graderna. Skriv varje vinkel som ett värde, till exempel 59:20:10.5.</translation>
</message>
<message>
  <source>it lacks the degrees, minutes and seconds that the other lines have. Correct it.</source>
  <translation>den saknar de grader, minuter och sekunder som de andra raderna har. Rätta den.</translation>
</message>
<message>
  <source>The list has no column {name}. Its headings are: {headings}.</source>
  <translation>Listan har ingen kolumn {name}. Dess rubriker är: {headings}.</translation>
</message>
<message>
  <source>The columns must include east and north. Write them as in: id, north, east, height.</source>
  <translation>Kolumnerna måste omfatta east och north. Skriv dem som i: id, north, east, height.</translation>
</message>
<message>
  <source>{column} was assumed to be {axis}, since only then do the points lie in the area of {crs}.</source>
  <translation>{column} antogs vara {axis}, eftersom punkterna bara då ligger inom området för {crs}.</translation>
</message>
<message>
  <source>North was taken to be first, as is usual in this format.</source>
  <translation>Norr antogs stå först, som brukligt i detta format.</translation>
</message>
<message>
  <source>The list does not say which coordinate is east, so {column} was assumed to be {axis}. Nordic, German and many American lists put north first. If the guess is wrong, set the axis order.</source>
  <translation>Listan anger inte vilken koordinat som är öst, så {column} antogs vara {axis}. Nordiska, tyska och många amerikanska listor har norr först. Ange axelordningen om gissningen är fel.</translation>
</message>
<message>
  <source>The eastings begin with the zone number {zone}, which {crs} does not use. It was taken off.</source>
  <translation>Östkoordinaterna börjar med zonnumret {zone}, som {crs} inte använder. Det togs bort.</translation>
</message>
<message>
  <source>They would fit with east and north exchanged. Check the axis order and the headings.</source>
  <translation>De skulle passa med öst och norr omkastade. Kontrollera axelordningen och rubrikerna.</translation>
</message>
<message>
  <source>They look like degrees. Choose the geographic CRS.</source>
  <translation>De ser ut som grader. Välj det geografiska koordinatsystemet.</translation>
</message>
<message>
  <source>Eastings that begin with {zone} belong to zone {zone}. Choose the CRS of that zone.</source>
  <translation>Östkoordinater som börjar med {zone} hör till zon {zone}. Välj den zonens koordinatsystem.</translation>
</message>
<message>
  <source>The eastings lack the zone number. Add it.</source>
  <translation>Östkoordinaterna saknar zonnumret. Lägg till det.</translation>
</message>
<message>
  <source>They would fit with the opposite signs. Choose the CRS that counts west and south, or change them.</source>
  <translation>De skulle passa med omvända tecken. Välj koordinatsystemet som räknar mot väst och syd, eller byt tecken.</translation>
</message>
<message>
  <source>East and north must then be exchanged too.</source>
  <translation>Öst och norr måste då också kastas om.</translation>
</message>
<message>
  <source>They would fit in another unit. Choose the CRS that has the list's unit.</source>
  <translation>De skulle passa i en annan enhet. Välj koordinatsystemet som har listans enhet.</translation>
</message>
<message>
  <source>Check the CRS; for a local grid, leave it empty.</source>
  <translation>Kontrollera koordinatsystemet; lämna det tomt för ett lokalt system.</translation>
</message>
<message>
  <source>Points of the list lie outside the area of {crs}.</source>
  <translation>Punkter i listan ligger utanför området för {crs}.</translation>
</message>
<message>
  <source>the headings do not match the columns below them. Is there a space inside a heading, an id or a number? Save the list with semicolons, or name the columns.</source>
  <translation>rubrikerna stämmer inte med kolumnerna under dem. Finns det ett mellanslag i en rubrik, ett id eller ett tal? Spara listan med semikolon eller namnge kolumnerna.</translation>
</message>
<message>
  <source>a space may separate either two columns or the thousands of a number here. Save the list with semicolons.</source>
  <translation>ett mellanslag kan här skilja antingen två kolumner eller tusentalen i ett tal. Spara listan med semikolon.</translation>
</message>
<message>
  <source>These lines hold no coordinates and were skipped: {lines}.</source>
  <translation>Dessa rader innehåller inga koordinater och hoppades över: {lines}.</translation>
</message>
<message>
  <source>{path} is not a text file. Save it as CSV or plain text first.</source>
  <translation>{path} är inte en textfil. Spara den först som CSV eller oformaterad text.</translation>
</message>
<message>
  <source>it has more than {limit} characters. Check that this is the right file.</source>
  <translation>den har fler än {limit} tecken. Kontrollera att det är rätt fil.</translation>
</message>
<message>
  <source>{path} is empty. Check that this is the right file.</source>
  <translation>{path} är tom. Kontrollera att det är rätt fil.</translation>
</message>
<message>
  <source>a quotation mark is not closed. Close it on the same line, or remove it.</source>
  <translation>ett avslutande citattecken saknas. Lägg till det på samma rad, eller ta bort det inledande.</translation>
</message>
<message>
  <source>it is not {encoding} text. Name the right encoding, or save the file as UTF-8.</source>
  <translation>det är inte text i {encoding}. Ange rätt teckenkodning, eller spara filen som UTF-8.</translation>
</message>
<message>
  <source>{encoding} is not a known encoding. Use a name such as utf-8, cp1250 or cp850.</source>
  <translation>{encoding} är ingen känd teckenkodning. Använd ett namn som utf-8, cp1250 eller cp850.</translation>
</message>
<message>
  <source>The file is not UTF-8, so {encoding} was assumed. If {example} looks wrong, name the encoding.</source>
  <translation>Filen är inte UTF-8, så {encoding} antogs. Om {example} ser fel ut, ange teckenkodningen.</translation>
</message>
<message>
  <source>the first coordinate</source>
  <translation>den första koordinaten</translation>
</message>
<message>
  <source>The comma in numbers such as {example} was assumed to be a decimal comma, not a thousands separator.</source>
  <translation>Kommat i tal som {example} antogs vara ett decimalkomma, inte en tusentalsavgränsare.</translation>
</message>
<message>
  <source>{value} may have a decimal mark or a thousands separator. Write all numbers the same way.</source>
  <translation>{value} kan ha ett decimaltecken eller en tusentalsavgränsare. Skriv alla tal på samma sätt.</translation>
</message>
<message>
  <source>{value} is not an angle: it takes one sign, and minutes and seconds below 60. Correct it.</source>
  <translation>{value} är inte en vinkel: den får ha ett enda tecken, och minuter och sekunder ska vara under 60. Rätta värdet.</translation>
</message>
<message>
  <source>the O in {value} means east in German and west in French and Spanish. Write E or W.</source>
  <translation>O i {value} betyder öst på tyska och väst på franska och spanska. Skriv E eller W.</translation>
</message>
<message>
  <source>No points were found. Each line needs two coordinates and may have an id, separated by commas, semicolons, tabs or spaces. Check line {line}.</source>
  <translation>Inga punkter hittades. Varje rad behöver två koordinater och kan ha ett id, åtskilda med komma, semikolon, tabb eller mellanslag. Kontrollera rad {line}.</translation>
</message>
<message>
  <source>no line has coordinates. Check that this is the right file.</source>
  <translation>ingen rad har koordinater. Kontrollera att det är rätt fil.</translation>
</message>
<message>
  <source>latitude and longitude are not in the same order on all lines. Make them so.</source>
  <translation>latitud och longitud står inte i samma ordning på alla rader. Ändra så att de gör det.</translation>
</message>
<message>
  <source>commas may separate both columns and decimals here. Save the list with semicolons, or name the columns.</source>
  <translation>komma kan här vara både kolumnavgränsare och decimaltecken. Spara listan med semikolon, eller ange kolumnerna.</translation>
</message>
<message>
  <source>the coordinates do not seem to stand where they are expected. Is a column missing, or is there a separator inside a number? Save the list with semicolons and headings, or name the columns.</source>
  <translation>koordinaterna verkar inte stå där de väntas. Saknas en kolumn, eller finns det en avgränsare i ett tal? Spara listan med semikolon och rubriker eller namnge kolumnerna.</translation>
</message>
<message>
  <source>The column {column} does not hold plain coordinates towards the east or north. Write angles as 59:20:10.5, and west and south with a minus sign; or name the columns, to take them as they are.</source>
  <translation>Kolumnen {column} innehåller inte vanliga koordinater mot öst eller norr. Skriv vinklar som 59:20:10.5, och väst och syd med minustecken; eller namnge kolumnerna för att ta dem som de är.</translation>
</message>
<message>
  <source>column {number}</source>
  <translation>kolumn {number}</translation>
</message>
<message>
  <source>Read {count} points. Id: {id}. Coordinates: {first} and {second}. Height: {height}.</source>
  <translation>Läste {count} punkter. Id: {id}. Koordinater: {first} och {second}. Höjd: {height}.</translation>
</message>
<message>
  <source>These points have no height: {ids}.</source>
  <translation>Dessa punkter saknar höjd: {ids}.</translation>
</message>
<message>
  <source>These lines look like points but are marked as comments, and were skipped: {lines}.</source>
  <translation>Dessa rader ser ut som punkter men är markerade som kommentarer och hoppades över: {lines}.</translation>
</message>
<message>
  <source>it has {found} values, where {usual} are expected. Is one missing, or is there a separator inside an id or a number? Give every row the same columns, and put such a value in quotation marks.</source>
  <translation>den har {found} värden där {usual} väntas. Saknas ett, eller finns det en avgränsare i ett id eller ett tal? Ge alla rader samma kolumner, och sätt ett sådant värde inom citattecken.</translation>
</message>
<message>
  <source>its values do not stand in the same columns as those of the other lines. Save the list with semicolons.</source>
  <translation>dess värden står inte i samma kolumner som de andra radernas. Spara listan med semikolon.</translation>
</message>
<message>
  <source>{choice!r} is not one of the choices: {choices}.</source>
  <translation>{choice!r} är inte något av alternativen: {choices}.</translation>
</message>
<message>
  <source>The points are coincident: in one of the layers they all lie in the same place, which cannot determine the model {model}. Check the coordinates, and add points spread over the area.</source>
  <translation>Punkterna sammanfaller: i ett av lagren ligger alla på samma plats, vilket inte kan bestämma modellen {model}. Kontrollera koordinaterna och lägg till punkter spridda över området.</translation>
</message>
<message>
  <source>The points are collinear: they lie within {width} of one straight line, which cannot determine the model {model}. Add points away from the line, or choose a plane Helmert.</source>
  <translation>Punkterna ligger på linje: de ligger inom {width} från en rät linje, vilket inte kan bestämma modellen {model}. Lägg till punkter en bit från linjen, eller välj en plan Helmert.</translation>
</message>
<message>
  <source>The datum's origin must be a longitude and a latitude in degrees, or name its CRS.</source>
  <translation>Datumets fundamentalpunkt måste vara en longitud och en latitud i grader, eller ha sitt koordinatsystem angivet.</translation>
</message>
<message>
  <source>Horizontal datum, {count} parameters</source>
  <translation>Horisontellt datum, {count} parametrar</translation>
</message>
<message>
  <source>Distortion of the local network</source>
  <translation>Det lokala nätets deformation</translation>
</message>
<message>
  <source>No origin was given for the datum, so the rotation is about the normal at the centre of the points.</source>
  <translation>Ingen fundamentalpunkt angavs för datumet, så rotationen sker kring normalen i punkternas mitt.</translation>
</message>
<message>
  <source>Misalignment, ω</source>
  <translation>Snedorientering, ω</translation>
</message>
<message>
  <source>Longitude of the point whose normal is the axis</source>
  <translation>Longitud för den punkt vars normal är axeln</translation>
</message>
<message>
  <source>Latitude of that point</source>
  <translation>Latitud för den punkten</translation>
</message>
<message>
  <source>The local datum</source>
  <translation>Det lokala datumet</translation>
</message>
<message>
  <source>r(local) = r(reference) + ω × r(reference) − t, with the rotation applied in full (Vaníček et al. 2002, eq. 7). t is the centre of the local ellipsoid in the reference system; the geocentric parameters below have the opposite signs.</source>
  <translation>r(local) = r(reference) + ω × r(reference) − t, med rotationen tillämpad fullständigt (Vaníček et al. 2002, ekv. 7). t är den lokala ellipsoidens centrum i referenssystemet; de geocentriska parametrarna nedan har motsatta tecken.</translation>
</message>
<message>
  <source>Translation {axis}</source>
  <translation>Translation {axis}</translation>
</message>
<message>
  <source>Rotation {axis}</source>
  <translation>Rotation {axis}</translation>
</message>
<message>
  <source>In an area of this size these terms of the distortion are inseparable from the datum's own parameters, and are refused: {terms}. The datum's parameters take them up.</source>
  <translation>I ett område av denna storlek kan dessa deformationstermer inte skiljas från datumets egna parametrar, och de avvisas: {terms}. Datumets parametrar tar upp dem.</translation>
</message>
<message>
  <source>Fit without distortion, or with points over a larger area.</source>
  <translation>Passa in utan deformation, eller med punkter över ett större område.</translation>
</message>
<message>
  <source>Scale of the network</source>
  <translation>Nätets skala</translation>
</message>
<message>
  <source>Stretch north against east</source>
  <translation>Töjning norr mot öst</translation>
</message>
<message>
  <source>Shear</source>
  <translation>Skjuvning</translation>
</message>
<message>
  <source>Change of scale northwards</source>
  <translation>Skaländring norrut</translation>
</message>
<message>
  <source>Change of scale eastwards</source>
  <translation>Skaländring österut</translation>
</message>
<message>
  <source>Bow northwards</source>
  <translation>Böjning norrut</translation>
</message>
<message>
  <source>Bow eastwards</source>
  <translation>Böjning österut</translation>
</message>
<message>
  <source>Trefoil, north</source>
  <translation>Treklöver, norr</translation>
</message>
<message>
  <source>Trefoil, east</source>
  <translation>Treklöver, öst</translation>
</message>
<message>
  <source>Applied after the datum's parameters and kept apart from them. Each value is the displacement {radius:.0f} m from the centre, as a share of that distance, in a Transverse Mercator plane on the meridian {meridian}° with the centre at north {north:.0f} m.</source>
  <translation>Tillämpas efter datumets parametrar och hålls åtskild från dem. Varje värde är förskjutningen {radius:.0f} m från mitten, som andel av det avståndet, i ett Transversal Mercator-plan på meridianen {meridian}° med mitten vid norr {north:.0f} m.</translation>
</message>
<message>
  <source>Most heights are 0, which is taken to mean that they are not known.</source>
  <translation>De flesta höjder är 0, vilket tolkas som att de inte är kända.</translation>
</message>
<message>
  <source>These points have the height 0, which is taken to mean unknown, so only their positions count: {ids}.</source>
  <translation>Dessa punkter har höjden 0, vilket tolkas som okänd, så bara deras planläge räknas: {ids}.</translation>
</message>
<message>
  <source>By their CRSs the two layers lie {distance} apart, and real datums differ by far less. The local layer's CRS is probably not its true one. For a grid with no known CRS, use a projection fit.</source>
  <translation>Enligt sina koordinatsystem ligger de två lagren {distance} från varandra, och verkliga datum skiljer sig mycket mindre. Det lokala lagrets koordinatsystem är troligen inte det rätta. Använd en projektionsinpassning för ett lokalt system utan känt koordinatsystem.</translation>
</message>
<message>
  <source>The height residuals, {low:.3f} to {high:.3f} m, are not errors of this fit. Added to the local system's geoid heights, they correct its geoid model so that its scale error vanishes (Reit 2010, §7.9). The layer of residuals has them as 'geoid_corr'.</source>
  <translation>Restfelen i höjd, {low:.3f} till {high:.3f} m, är inte fel i denna inpassning. Om de läggs till det lokala systemets geoidhöjder korrigerar de dess geoidmodell så att dess skalfel försvinner (Reit 2010, §7.9). Restfelslagret har dem som 'geoid_corr'.</translation>
</message>
<message>
  <source>{sign} Heights above the sea may have been given as ellipsoidal ones, which bends the horizontal fit. Set the heights to 'No height constraint' or 'Zero in both systems', or add the geoid heights first.</source>
  <translation>{sign} Höjder över havet kan ha angetts som ellipsoidhöjder, vilket snedvrider inpassningen i plan. Sätt höjderna till ”Utan höjdtvång” eller ”Noll i båda systemen”, eller lägg först till geoidhöjderna.</translation>
</message>
<message>
  <source>{crs} is not in metres and names no unit for heights, so Z is read as metres. If Z is in feet, convert it or set the heights to zero in both systems.</source>
  <translation>{crs} är inte i meter och anger ingen enhet för höjder, så Z läses som meter. Om Z är i fot, räkna om det eller sätt höjderna till noll i båda systemen.</translation>
</message>
<message>
  <source>The heights of {crs} are not ellipsoidal.</source>
  <translation>Höjderna i {crs} är inte ellipsoidhöjder.</translation>
</message>
<message>
  <source>Both layers have the same heights, although their ellipsoids lie differently.</source>
  <translation>Båda lagren har samma höjder, trots att deras ellipsoider ligger olika.</translation>
</message>
<message>
  <source>The positions agree, but the heights differ by {rise}.</source>
  <translation>Lägena stämmer, men höjderna skiljer sig med {rise}.</translation>
</message>
<message>
  <source>The heights fit much worse than the positions, with an r.m.s. of {up}.</source>
  <translation>Höjderna passar mycket sämre än lägena, med ett RMS på {up}.</translation>
</message>
<message>
  <source>3D Helmert, {count} parameters, no height constraint</source>
  <translation>3D-Helmert, {count} parametrar, utan höjdtvång</translation>
</message>
<message>
  <source>3D Helmert, {count} parameters</source>
  <translation>3D-Helmert, {count} parametrar</translation>
</message>
<message>
  <source>A layer has no Z, so the heights are taken as zero in both systems. The result is for horizontal positions.</source>
  <translation>Ett lager saknar Z, så höjderna antas vara noll i båda systemen. Resultatet gäller lägen i plan.</translation>
</message>
<message>
  <source>A layer has no Z, so its Z is taken as zero.</source>
  <translation>Ett lager saknar Z, så dess Z antas vara noll.</translation>
</message>
<message>
  <source>Without a height constraint the scale cannot be told from the shift along the vertical, so the scale correction is held at zero (Reit 2010, §7.8).</source>
  <translation>Utan höjdtvång kan skalan inte skiljas från translationen längs vertikalen, så skalkorrektionen hålls fast på noll (Reit 2010, §7.8).</translation>
</message>
<message>
  <source>Topocentric, towards the local system</source>
  <translation>Topocentriska, till det lokala systemet</translation>
</message>
<message>
  <source>Between two left-handed systems (x north, y east, z up), one on each ellipsoid at the topocentre (Reit 2010, eq. 5-7). Use them to judge the fit, and the geocentric ones to transform.</source>
  <translation>Mellan två vänsterhandssystem (x norr, y öst, z upp), ett på vardera ellipsoiden i topocentrum (Reit 2010, ekv. 5-7). Använd dem för att bedöma inpassningen, och de geocentriska för att transformera.</translation>
</message>
<message>
  <source>The layers are read as plain X, Y and Z. East, north and up mean X, Y and Z.</source>
  <translation>Lagren läses som rena X, Y och Z. Öst, norr och upp betyder X, Y och Z.</translation>
</message>
<message>
  <source>Scale correction, δ</source>
  <translation>Skalkorrektion, δ</translation>
</message>
<message>
  <source>Translation x (north)</source>
  <translation>Translation x (norr)</translation>
</message>
<message>
  <source>Translation y (east)</source>
  <translation>Translation y (öst)</translation>
</message>
<message>
  <source>Translation z (up)</source>
  <translation>Translation z (upp)</translation>
</message>
<message>
  <source>Rotation about x (north)</source>
  <translation>Rotation kring x (norr)</translation>
</message>
<message>
  <source>Rotation about y (east)</source>
  <translation>Rotation kring y (öst)</translation>
</message>
<message>
  <source>Rotation about z (up)</source>
  <translation>Rotation kring z (upp)</translation>
</message>
<message>
  <source>X′ = ΔX + (1 + δ)·Rz·Ry·Rx·X, coordinate frame convention, with the full rotation matrix, not the linearised one (Reit 2010, eqs. 4-1 and 4-2). Each direction has its own values; changing signs is not enough.</source>
  <translation>X′ = ΔX + (1 + δ)·Rz·Ry·Rx·X, konventionen coordinate frame, med den fullständiga rotationsmatrisen, inte den linjäriserade (Reit 2010, ekv. 4-1 och 4-2). Varje riktning har sina egna värden; det räcker inte att byta tecken.</translation>
</message>
<message>
  <source>Cartesian, towards the local system</source>
  <translation>Kartesiska, till det lokala systemet</translation>
</message>
<message>
  <source>Cartesian, towards the reference system</source>
  <translation>Kartesiska, till referenssystemet</translation>
</message>
<message>
  <source>Geocentric, towards the local system</source>
  <translation>Geocentriska, till det lokala systemet</translation>
</message>
<message>
  <source>Geocentric, towards the reference system</source>
  <translation>Geocentriska, till referenssystemet</translation>
</message>
<message>
  <source>Longitude of the topocentre</source>
  <translation>Longitud för topocentrum</translation>
</message>
<message>
  <source>Latitude of the topocentre</source>
  <translation>Latitud för topocentrum</translation>
</message>
<message>
  <source>The rotation about Y is near ±90°, where the rotations about X and Z act alike. The transformation is sound, but those two angles and their standard errors mean little by themselves.</source>
  <translation>Rotationen kring Y är nära ±90°, där rotationerna kring X och Z verkar likadant. Transformationen är riktig, men de två vinklarna och deras medelfel säger inte mycket var för sig.</translation>
</message>
<message>
  <source>Transverse Mercator</source>
  <translation>Transversal Mercator</translation>
</message>
<message>
  <source>Lambert conformal conic</source>
  <translation>Lamberts konforma koniska</translation>
</message>
<message>
  <source>Cassini-Soldner</source>
  <translation>Cassini-Soldner</translation>
</message>
<message>
  <source>Oblique stereographic</source>
  <translation>Sned stereografisk</translation>
</message>
<message>
  <source>Oblique Mercator</source>
  <translation>Sned Mercator</translation>
</message>
<message>
  <source>Central meridian, east of Greenwich</source>
  <translation>Medelmeridian, öster om Greenwich</translation>
</message>
<message>
  <source>Longitude of the centre, east of Greenwich</source>
  <translation>Centrums longitud, öster om Greenwich</translation>
</message>
<message>
  <source>As PROJ computes it, on the ellipsoid a = {axis} m, 1/f = {flattening}, in both directions.</source>
  <translation>Som PROJ beräknar den, på ellipsoiden a = {axis} m, 1/f = {flattening}, i båda riktningarna.</translation>
</message>
<message>
  <source>An oblique Mercator has no central meridian to hold. Leave it empty.</source>
  <translation>En sned Mercator har ingen medelmeridian att hålla fast. Lämna den tom.</translation>
</message>
<message>
  <source>Cassini-Soldner has no scale of its own. Leave it empty, or add a plane Helmert.</source>
  <translation>Cassini-Soldner har ingen egen skala. Lämna den tom eller lägg till en plan Helmert.</translation>
</message>
<message>
  <source>{projection} alone</source>
  <translation>{projection} ensam</translation>
</message>
<message>
  <source>{projection} + plane Helmert</source>
  <translation>{projection} + plan Helmert</translation>
</message>
<message>
  <source>The local grid is rotated too much for the model '{model}'. Add a plane Helmert.</source>
  <translation>Det lokala systemet är för vridet för modellen ”{model}”. Lägg till en plan Helmert.</translation>
</message>
<message>
  <source>The points cannot tell these, which are held at values that suit the area: {parameters}.</source>
  <translation>Punkterna kan inte bestämma dessa, som hålls fast vid värden som passar området: {parameters}.</translation>
</message>
<message>
  <source>central line</source>
  <translation>centrallinje</translation>
</message>
<message>
  <source>azimuth</source>
  <translation>azimut</translation>
</message>
<message>
  <source>central meridian</source>
  <translation>medelmeridian</translation>
</message>
<message>
  <source>latitude of origin</source>
  <translation>origos latitud</translation>
</message>
<message>
  <source>scale</source>
  <translation>skala</translation>
</message>
<message>
  <source>rotation</source>
  <translation>rotation</translation>
</message>
<message>
  <source>Plane Helmert (shift, rotation, scale)</source>
  <translation>Plan Helmert (translation, rotation, skala)</translation>
</message>
<message>
  <source>Rigid (shift, rotation)</source>
  <translation>Unitär (translation, rotation)</translation>
</message>
<message>
  <source>Shift only</source>
  <translation>Enbart translation</translation>
</message>
<message>
  <source>Affine (two scales and a shear)</source>
  <translation>Affin (två skalor och en skjuvning)</translation>
</message>
<message>
  <source>The reference layer is not an east-north grid, so it was first projected: Transverse Mercator, central meridian {meridian}°, scale 1. The plane parameters start from that grid.</source>
  <translation>Referenslagret är inte i ett plant öst-norr-system, så det projicerades först: Transversal Mercator, medelmeridian {meridian}°, skala 1. De plana parametrarna utgår från det systemet.</translation>
</message>
<message>
  <source>The reference CRS, {crs}, does not keep shapes: here it stretches one direction by {ppm:.0f} ppm. Unless the local grid does the same, use a projection fit.</source>
  <translation>Referensens koordinatsystem, {crs}, bevarar inte former: här töjer det en riktning med {ppm:.0f} ppm. Använd en projektionsinpassning, om inte det lokala systemet gör likadant.</translation>
</message>
<message>
  <source>Gauss-Krüger, latitude of origin 0°, on the ellipsoid a = {axis} m, 1/f = {flattening}. The same parameters serve both directions.</source>
  <translation>Gauss-Krüger, origos latitud 0°, på ellipsoiden a = {axis} m, 1/f = {flattening}. Samma parametrar gäller i båda riktningarna.</translation>
</message>
<message>
  <source>Shift east, E₀</source>
  <translation>Translation öst, E₀</translation>
</message>
<message>
  <source>Shift north, N₀</source>
  <translation>Translation norr, N₀</translation>
</message>
<message>
  <source>Rotation, α</source>
  <translation>Rotation, α</translation>
</message>
<message>
  <source>E′ = E₀ + a₁·E + a₂·N and N′ = N₀ + b₁·E + b₂·N, in metres.</source>
  <translation>E′ = E₀ + a₁·E + a₂·N och N′ = N₀ + b₁·E + b₂·N, i meter.</translation>
</message>
<message>
  <source>N′ = N₀ + (1 + δ)(N cos α − E sin α) and E′ = E₀ + (1 + δ)(N sin α + E cos α), in metres. A positive α turns the points clockwise (Reit 2010, eq. 9-1).</source>
  <translation>N′ = N₀ + (1 + δ)(N cos α − E sin α) och E′ = E₀ + (1 + δ)(N sin α + E cos α), i meter. Ett positivt α vrider punkterna medurs (Reit 2010, ekv. 9-1).</translation>
</message>
<message>
  <source>difference of scales</source>
  <translation>skalskillnad</translation>
</message>
<message>
  <source>shear</source>
  <translation>skjuvning</translation>
</message>
<message>
  <source>The distortion is implausibly large. Look for wrongly paired points, or fit without it.</source>
  <translation>Deformationen är orimligt stor. Leta efter felaktigt hopparade punkter, eller passa in utan den.</translation>
</message>
<message>
  <source>Transverse Mercator alone</source>
  <translation>Enbart Transversal Mercator</translation>
</message>
<message>
  <source>Transverse Mercator + plane Helmert</source>
  <translation>Transversal Mercator + plan Helmert</translation>
</message>
<message>
  <source>The local grid is rotated by {rotation:.4f} gon, which a Transverse Mercator alone cannot follow. That costs up to {loss} at the common points: the r.m.s. is {alone}, against {both} with the model '{better}'. Use that model.</source>
  <translation>Det lokala systemet är vridet {rotation:.4f} gon, vilket enbart Transversal Mercator inte kan följa. Det kostar upp till {loss} i passpunkterna: RMS är {alone}, mot {both} med modellen ”{better}”. Använd den modellen.</translation>
</message>
<message>
  <source>The area is too small to tell the central meridian, so it is held at the centre, {meridian:.2f}°.</source>
  <translation>Området är för litet för att medelmeridianen ska kunna bestämmas, så den hålls fast i mitten, {meridian:.2f}°.</translation>
</message>
<message>
  <source>No central meridian near the area fits the points, so it is held at the centre, {meridian:.2f}°.</source>
  <translation>Ingen medelmeridian nära området passar punkterna, så den hålls fast i mitten, {meridian:.2f}°.</translation>
</message>
<message>
  <source>The local grid is rotated by more than a right angle, which a Transverse Mercator alone cannot follow. Use the model '{better}'.</source>
  <translation>Det lokala systemet är vridet mer än en rät vinkel, vilket enbart Transversal Mercator inte kan följa. Använd modellen ”{better}”.</translation>
</message>
<message>
  <source>Transverse Mercator + 3D Helmert</source>
  <translation>Transversal Mercator + 3D-Helmert</translation>
</message>
<message>
  <source>At the common points this differs from the plane variant by up to {difference}.</source>
  <translation>I passpunkterna skiljer sig detta från den plana varianten med upp till {difference}.</translation>
</message>
<message>
  <source>A 3D Helmert follows so large a rotation less well. Use '{better}' if your software can.</source>
  <translation>En 3D-Helmert följer en så stor rotation sämre. Använd ”{better}” om ditt program klarar det.</translation>
</message>
<message>
  <source>key table</source>
  <translation>nyckeltabell</translation>
</message>
<message>
  <source>Only {found} of the {count} local ids are also in the reference layer (local: {local}; reference: {reference}), which is too few. Check the id fields, or give a key table.</source>
  <translation>Bara {found} av {count} lokala id:n finns också i referenslagret (lokalt: {local}; referens: {reference}), vilket är för få. Kontrollera id-fälten, eller ange en nyckeltabell.</translation>
</message>
<message>
  <source>No matching ids: none of the {count} local ids is in the reference layer (local: {local}; reference: {reference}). Check the id fields, give a key table, or leave both id fields empty to match by position.</source>
  <translation>Inga id:n stämmer överens: inget av {count} lokala id:n finns i referenslagret (lokalt: {local}; referens: {reference}). Kontrollera id-fälten, ange en nyckeltabell, eller lämna båda id-fälten tomma för att para ihop efter läge.</translation>
</message>
<message>
  <source>Duplicate ids ({role}): {ids}. Each occurs more than once, when case and surrounding spaces are ignored. Give every point an id of its own, or filter out the copies.</source>
  <translation>Dubbla id:n ({role}): {ids}. Vart och ett förekommer mer än en gång, bortsett från skiftläge och omgivande mellanslag. Ge varje punkt ett eget id, eller filtrera bort kopiorna.</translation>
</message>
<message>
  <source>Matching by position takes {fewest} to {most} points in each layer, and these have {local} and {reference}. Choose the id fields instead.</source>
  <translation>Hopparning efter läge kräver {fewest} till {most} punkter i varje lager, och dessa har {local} och {reference}. Välj id-fälten i stället.</translation>
</message>
<message>
  <source>The two layers could not be matched by position: no shift, rotation and scale makes enough of their points agree. Choose the id fields, or give a key table.</source>
  <translation>De två lagren kunde inte paras ihop efter läge: ingen translation, rotation och skala får tillräckligt många punkter att stämma. Välj id-fälten, eller ange en nyckeltabell.</translation>
</message>
<message>
  <source>Matching by position is ambiguous: the points form a regular or symmetric pattern, in which {first} points agree one way and {second} another. Choose the id fields.</source>
  <translation>Hopparningen efter läge är tvetydig: punkterna bildar ett regelbundet eller symmetriskt mönster, där {first} punkter stämmer på ett sätt och {second} på ett annat. Välj id-fälten.</translation>
</message>
<message>
  <source>The layers match only as mirror images: east and north are swapped. Change the setting 'The local layer has north first' (SWAP_LOCAL).</source>
  <translation>Lagren stämmer bara som spegelbilder: öst och norr är omkastade. Ändra inställningen ”Det lokala lagret har norr först” (SWAP_LOCAL).</translation>
</message>
<message>
  <source>check point</source>
  <translation>kontrollpunkt</translation>
</message>
<message>
  <source>excluded by the user</source>
  <translation>utesluten av användaren</translation>
</message>
<message>
  <source>suspected blunder, still used</source>
  <translation>misstänkt grovt fel, används ändå</translation>
</message>
<message>
  <source>excluded as a blunder</source>
  <translation>utesluten som grovt fel</translation>
</message>
<message>
  <source>There are {reference} reference points, {local} local points and {ids} ids; they must agree.</source>
  <translation>Det finns {reference} referenspunkter, {local} lokala punkter och {ids} id:n; antalen måste vara lika.</translation>
</message>
<message>
  <source>These points have coordinates that are missing or absurd: {ids}. Correct or remove them.</source>
  <translation>Dessa punkter har koordinater som saknas eller är orimliga: {ids}. Rätta eller ta bort dem.</translation>
</message>
<message>
  <source>The {role} layer has no CRS, and this model needs one. Assign the layer its CRS.</source>
  <translation>Lagret ({role}) saknar koordinatsystem, och denna modell kräver ett. Tilldela lagret dess koordinatsystem.</translation>
</message>
<message>
  <source>In the {role} layer's CRS, {crs}, these points are not on the earth: {ids} (the first is at {x:.3f}, {y:.3f}). Are metres tagged as degrees, or east and north swapped? Assign the layer its true CRS.</source>
  <translation>I koordinatsystemet för lagret ({role}), {crs}, ligger dessa punkter inte på jorden: {ids} (den första ligger i {x:.3f}, {y:.3f}). Är meter angivna som grader, eller öst och norr omkastade? Tilldela lagret dess rätta koordinatsystem.</translation>
</message>
<message>
  <source>{count} points are more than the limit of {limit}. Select a sample that covers the area.</source>
  <translation>{count} punkter är fler än gränsen på {limit}. Gör ett urval som täcker området.</translation>
</message>
<message>
  <source>A standard deviation for heights needs one for horizontal positions to weigh it against. Give both.</source>
  <translation>En standardavvikelse i höjd behöver en i plan att viktas mot. Ange båda.</translation>
</message>
<message>
  <source>These points lack a usable standard deviation: {ids}. Give each a positive value in metres.</source>
  <translation>Dessa punkter saknar en användbar standardavvikelse: {ids}. Ge var och en ett positivt värde i meter.</translation>
</message>
<message>
  <source>The figure holds for points with ellipsoidal heights. A layer without heights is off by about {error}; for such layers, fit with the heights zero in both systems.</source>
  <translation>Värdet gäller punkter med ellipsoidhöjder. Ett lager utan höjder hamnar cirka {error} fel; passa för sådana lager in med höjderna noll i båda systemen.</translation>
</message>
<message>
  <source>Without a height constraint the tilts have followed the noise (Reit 2010, §7.12), so that a position depends on its height. That puts it {slip} off on the way to the reference system. With the heights set to 'No height constraint, reference heights zero', expect about {error}.</source>
  <translation>Utan höjdtvång har lutningarna följt bruset (Reit 2010, §7.12), så att ett läge beror på sin höjd. Det ger ett fel på {slip} på vägen till referenssystemet. Med höjdvalet ”Utan höjdtvång, referenshöjder noll”, räkna med cirka {error}.</translation>
</message>
<message>
  <source>The check points miss by {found}, where the common points lead one to expect {error}, so the figure is that of the check points. Most off: {ids}. Look for an error in them, or add common points near them.</source>
  <translation>Kontrollpunkterna avviker {found}, där passpunkterna låter vänta {error}, så värdet är kontrollpunkternas. Störst avvikelse: {ids}. Leta efter ett fel i dem, eller lägg till passpunkter nära dem.</translation>
</message>
<message>
  <source>So many points ({count}) are left out that they may be right, and the old network as far off where they lie. The figure holds only if they are wrong. Measure them again.</source>
  <translation>Så många punkter ({count}) är uteslutna att de kan vara riktiga, och det gamla nätet lika mycket fel där de ligger. Siffran gäller bara om de är felaktiga. Mät om dem.</translation>
</message>
<message>
  <source>The common points lie in only {count} places. Between them nothing checks the old network, and the error can be several times the figure. Add a point there before you move boundaries.</source>
  <translation>Passpunkterna ligger på bara {count} ställen. Mellan dem kontrollerar inget det gamla nätet, och felet kan vara flera gånger värdet. Lägg till en punkt där innan du flyttar gränser.</translation>
</message>
<message>
  <source>One more common point would help most {place}.</source>
  <translation>En passpunkt till skulle hjälpa mest {place}.</translation>
</message>
<message>
  <source>The error is about the same all over the area.</source>
  <translation>Felet är ungefär lika stort i hela området.</translation>
</message>
<message>
  <source>The area is weakest {place}; expect about {error} there.</source>
  <translation>Området är svagast {place}; räkna med cirka {error} där.</translation>
</message>
<message>
  <source>That is where one more common point would help most.</source>
  <translation>Där skulle en passpunkt till hjälpa mest.</translation>
</message>
<message>
  <source>The installed PROJ computes this projection too roughly in this area: it loses {loss} on the way there and back. Use a QGIS with a later PROJ, or fit another model.</source>
  <translation>Installerad PROJ beräknar denna projektion för grovt i området: den tappar {loss} på vägen fram och tillbaka. Använd ett QGIS med en senare PROJ, eller passa in en annan modell.</translation>
</message>
<message>
  <source>The fitted parameters are so extreme that the transformation has no exact inverse. The area is too small for this model, or points are paired wrongly. Choose a model with fewer parameters.</source>
  <translation>De inpassade parametrarna är så extrema att transformationen saknar exakt invers. Området är för litet för denna modell, eller så är punkter felaktigt hopparade. Välj en modell med färre parametrar.</translation>
</message>
<message>
  <source>PROJ does not reproduce this fit: it differs by up to {difference} inside the area, so the result is withheld. Look for points with wrong coordinates, and check the layers' CRSs.</source>
  <translation>PROJ återger inte denna inpassning: avvikelsen är upp till {difference} inom området, så resultatet lämnas inte ut. Leta efter punkter med felaktiga koordinater och kontrollera lagrens koordinatsystem.</translation>
</message>
<message>
  <source>The transformation is a 3D one, which changes heights by itself. Fit the positions with a plane, projection or horizontal datum fit, and add the heights to that.</source>
  <translation>Transformationen är tredimensionell och ändrar själv höjderna. Passa in lägena med en plan inpassning, en projektion eller ett horisontellt datum, och lägg höjderna till den.</translation>
</message>
<message>
  <source>A CRS moves positions only, so QGIS's own reprojection leaves the heights as they are. Move data with 'Transform layer' or 'Transform all layers' to change them.</source>
  <translation>Ett koordinatsystem flyttar bara lägen, så QGIS egen omprojicering lämnar höjderna som de är. Flytta data med ”Transformera lager” eller ”Transformera alla lager” för att ändra dem.</translation>
</message>
<message>
  <source>north,north-east,east,south-east,south,south-west,west,north-west</source>
  <translation>norr,nordost,öster,sydost,söder,sydväst,väster,nordväst</translation>
</message>
<message>
  <source>at {coordinates} ({distance} {way} of {id})</source>
  <translation>vid {coordinates} ({distance} {way} om {id})</translation>
</message>
<message>
  <source>{path} is damaged, or is not a DatumFit transformation file: {reason}. Use the file that the fit wrote, or run the fit again.</source>
  <translation>{path} är skadad eller är inte en transformationsfil från DatumFit: {reason}. Använd filen som inpassningen skrev, eller kör inpassningen igen.</translation>
</message>
<message>
  <source>{path} was written by a newer DatumFit: it has format version {found:g}, and this one reads up to {known}. Update the plugin.</source>
  <translation>{path} skrevs av en nyare DatumFit: filen har formatversion {found:g}, och denna version läser upp till {known}. Uppdatera insticksprogrammet.</translation>
</message>
<message>
  <source>its steps miss its own check points by {difference}</source>
  <translation>dess steg missar dess egna kontrollpunkter med {difference}</translation>
</message>
<message>
  <source>Positions:</source>
  <translation>Lägen:</translation>
</message>
<message>
  <source>Heights:</source>
  <translation>Höjder:</translation>
</message>
<message>
  <source>The parameters were given, not fitted here. Their author must state how well they describe the grid.</source>
  <translation>Parametrarna var givna och har inte passats in här. Den som tagit fram dem måste ange hur väl de beskriver systemet.</translation>
</message>
<message>
  <source>There are too few common points to check the transformation. Do not rely on it before adding more.</source>
  <translation>Passpunkterna är för få för att transformationen ska kunna kontrolleras. Lita inte på den förrän du har lagt till fler.</translation>
</message>
<message>
  <source>The accuracy of the heights is unknown.</source>
  <translation>Höjdernas noggrannhet är okänd.</translation>
</message>
<message>
  <source>That is the typical (r.m.s.) horizontal error at a new place in the area, judged from the {count} common points and how they lie; 95 % of places are within {limit}. It holds inside the area of validity only.</source>
  <translation>Det är det typiska planfelet (RMS) på en ny plats i området, bedömt utifrån de {count} passpunkterna och hur de ligger; 95 % av platserna ligger inom {limit}. Det gäller bara inom giltighetsområdet.</translation>
</message>
<message>
  <source>That is the typical (r.m.s.) error of a height at a new place in the area, judged from the {count} benchmarks and how they lie; 95 % of places are within {limit}. It holds inside the area of validity only.</source>
  <translation>Det är det typiska felet (RMS) i en höjd på en ny plats i området, bedömt från de {count} fixpunkterna och hur de ligger; 95 % av platserna ligger inom {limit}. Det gäller bara inom giltighetsområdet.</translation>
</message>
<message>
  <source>That is the r.m.s. error at the check points; 95 % of places may be within {limit}.</source>
  <translation>Det är felets RMS i kontrollpunkterna; 95 % av platserna kan ligga inom {limit}.</translation>
</message>
<message>
  <source>At the independent check points the r.m.s. error is {error}.</source>
  <translation>I de oberoende kontrollpunkterna är felet {error} (RMS).</translation>
</message>
<message>
  <source>Read the warnings ({count}) before you use the result.</source>
  <translation>Läs varningarna ({count}) innan du använder resultatet.</translation>
</message>
<message>
  <source>Expect transformed points to be off by about {error}.</source>
  <translation>Räkna med att transformerade punkter får ett fel på cirka {error}.</translation>
</message>
<message>
  <source>Expect transformed heights to be off by about {error}.</source>
  <translation>Räkna med att transformerade höjder har ett fel på omkring {error}.</translation>
</message>
<message>
  <source>This fit takes local layers to have north in x, as its common points had. A layer with east in x lands in the wrong place.</source>
  <translation>Denna inpassning förutsätter att lokala lager har norr i x, som dess passpunkter hade. Ett lager med öst i x hamnar på fel plats.</translation>
</message>
<message>
  <source>Warnings: {count}.</source>
  <translation>Varningar: {count}.</translation>
</message>
<message>
  <source>Such errors are near those of levelling. For pipes with little fall, compare them with your tolerance.</source>
  <translation>Sådana fel är nära avvägningens. För ledningar med litet fall, jämför dem med din tolerans.</translation>
</message>
<message>
  <source>The result suits base maps and terrain models, but is coarser than levelling.</source>
  <translation>Resultatet passar baskartor och terrängmodeller, men är grövre än avvägning.</translation>
</message>
<message>
  <source>The result suits overview maps only. Do not set out heights with it.</source>
  <translation>Resultatet passar bara översiktskartor. Sätt inte ut höjder med det.</translation>
</message>
<message>
  <source>Such errors are at survey level. For property boundaries, compare them with the tolerance that applies to you.</source>
  <translation>Sådana fel är i nivå med geodetisk mätning. För fastighetsgränser, jämför med den tolerans som gäller för dig.</translation>
</message>
<message>
  <source>The result suits base maps and utilities, but is coarser than most tolerances for property boundaries.</source>
  <translation>Resultatet passar för baskartor och ledningar men är grövre än de flesta toleranser för fastighetsgränser.</translation>
</message>
<message>
  <source>The result suits overview maps only. Do not move property boundaries with it.</source>
  <translation>Resultatet passar bara för översiktskartor. Flytta inte fastighetsgränser med det.</translation>
</message>
<message>
  <source>Workbench</source>
  <translation>Arbetsbänk</translation>
</message>
<message>
  <source>Edit a copy</source>
  <translation>Redigera en kopia</translation>
</message>
<message>
  <source>Path of RTKLIB's rnx2rtkp, if it is not on PATH</source>
  <translation>Sökväg till RTKLIB:s rnx2rtkp, om det inte finns i PATH</translation>
</message>
<message>
  <source>Fitting…</source>
  <translation>Passar in…</translation>
</message>
<message>
  <source>There is no fit.</source>
  <translation>Det finns ingen inpassning.</translation>
</message>
<message>
  <source>Link the drawing to the map.</source>
  <translation>Länka ritningen till kartan.</translation>
</message>
<message>
  <source>Click a corner in the drawing, then the same corner on the map. Two links place it.</source>
  <translation>Klicka på ett hörn i ritningen och sedan på samma hörn i kartan. Två länkar placerar den.</translation>
</message>
<message>
  <source>Start with the same points in two systems.</source>
  <translation>Börja med samma punkter i två system.</translation>
</message>
<message>
  <source>Pick two layers, drop two lists here, or load the example.</source>
  <translation>Välj två lager, släpp två listor här eller läs in exemplet.</translation>
</message>
<message>
  <source>Kept fits</source>
  <translation>Sparade</translation>
</message>
<message>
  <source>Help</source>
  <translation>Hjälp</translation>
</message>
<message>
  <source>Date</source>
  <translation>Datum</translation>
</message>
<message>
  <source>Reopen</source>
  <translation>Öppna igen</translation>
</message>
<message>
  <source>Rename</source>
  <translation>Byt namn</translation>
</message>
<message>
  <source>Export</source>
  <translation>Exportera</translation>
</message>
<message>
  <source>Remove</source>
  <translation>Ta bort</translation>
</message>
<message>
  <source>damaged</source>
  <translation>skadad</translation>
</message>
<message>
  <source>The file of this fit is lost or damaged. Register its transformation file again.</source>
  <translation>Filen för denna inpassning saknas eller är skadad. Registrera dess transformationsfil igen.</translation>
</message>
<message>
  <source>{name} is no longer registered. Layers keep their place, and its file stays in the profile.</source>
  <translation>{name} är inte längre registrerad. Lagren behåller sitt läge, och filen ligger kvar i profilen.</translation>
</message>
<message>
  <source>The project has no CRS. Give it that of the map, which the drawing is to be placed in.</source>
  <translation>Projektet saknar koordinatsystem. Ge det kartans, som ritningen ska placeras i.</translation>
</message>
<message>
  <source>A link starts in the drawing, and that click was outside it.</source>
  <translation>En länk börjar i ritningen, och det klicket låg utanför den.</translation>
</message>
<message>
  <source>Now click the same corner on the map.</source>
  <translation>Klicka nu på samma hörn i kartan.</translation>
</message>
<message>
  <source>A link ends on the map, and that click was in the drawing.</source>
  <translation>En länk slutar i kartan, och det klicket låg i ritningen.</translation>
</message>
<message>
  <source>Click a corner in the drawing.</source>
  <translation>Klicka på ett hörn i ritningen.</translation>
</message>
<message>
  <source>Untick a point to leave it out.</source>
  <translation>Avmarkera en punkt för att utesluta den.</translation>
</message>
<message>
  <source>The error in millimetres when the point is left out, since a correction bends to its points</source>
  <translation>Felet i millimeter när punkten utesluts, eftersom en korrektion böjer sig efter sina punkter</translation>
</message>
<message>
  <source>The residual in millimetres, transformed minus given</source>
  <translation>Restfelet i millimeter, transformerat minus givet</translation>
</message>
<message>
  <source>Used</source>
  <translation>Används</translation>
</message>
<message>
  <source>Two layers</source>
  <translation>Två lager</translation>
</message>
<message>
  <source>A drawing</source>
  <translation>En ritning</translation>
</message>
<message>
  <source>The true CRS of the reference layer</source>
  <translation>Referenslagrets verkliga koordinatsystem</translation>
</message>
<message>
  <source>North first</source>
  <translation>Norr först</translation>
</message>
<message>
  <source>Add links</source>
  <translation>Nya länkar</translation>
</message>
<message>
  <source>Load example</source>
  <translation>Läs in exempel</translation>
</message>
<message>
  <source>Local unit</source>
  <translation>Lokal enhet</translation>
</message>
<message>
  <source>Show or hide the layers</source>
  <translation>Visa eller dölj lagren</translation>
</message>
<message>
  <source>To the drawing</source>
  <translation>Till ritningen</translation>
</message>
<message>
  <source>To the map</source>
  <translation>Till kartan</translation>
</message>
<message>
  <source>Exchange the two layers</source>
  <translation>Byt plats på lagren</translation>
</message>
<message>
  <source>Drawing</source>
  <translation>Ritning</translation>
</message>
<message>
  <source>Which is first in the list?</source>
  <translation>Vad står först i listan?</translation>
</message>
<message>
  <source>East first</source>
  <translation>Öst först</translation>
</message>
<message>
  <source>No layer</source>
  <translation>Inget lager</translation>
</message>
<message>
  <source>Open in the toolbox</source>
  <translation>I verktygslådan</translation>
</message>
<message>
  <source>Move data</source>
  <translation>Flytta data</translation>
</message>
<message>
  <source>Assign to</source>
  <translation>Tilldela</translation>
</message>
<message>
  <source>Replace and assign</source>
  <translation>Ersätt och tilldela</translation>
</message>
<message>
  <source>Register and assign</source>
  <translation>Registrera och tilldela</translation>
</message>
<message>
  <source>Another fit is registered by this name.</source>
  <translation>En annan inpassning är registrerad med detta namn.</translation>
</message>
<message>
  <source>Correction</source>
  <translation>Korrektion</translation>
</message>
<message>
  <source>Follow the distortion that the model leaves, where that helps.</source>
  <translation>Följ den deformation som modellen lämnar kvar, där det hjälper.</translation>
</message>
<message>
  <source>Fit the heights too, where both layers have Z.</source>
  <translation>Passa in höjderna också, om båda lagren har Z.</translation>
</message>
<message>
  <source>Type 0 for one that suits the map.</source>
  <translation>Skriv 0 för en som passar kartan.</translation>
</message>
<message>
  <source>Leave out suspects</source>
  <translation>Uteslut misstänkta</translation>
</message>
<message>
  <source>Undo</source>
  <translation>Ångra</translation>
</message>
<message>
  <source>Click arrows</source>
  <translation>Klicka på pilar</translation>
</message>
<message>
  <source>A click on an arrow leaves its point out, or takes it back.</source>
  <translation>Ett klick på en pil utesluter dess punkt, eller tar tillbaka den.</translation>
</message>
<message>
  <source>Automatic: {model}</source>
  <translation>Automatisk: {model}</translation>
</message>
</context>
</TS>
