<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context>
<name>DatumFit</name>
<message>
  <source>Report</source>
  <translation>Bericht</translation>
</message>
<message>
  <source>Blunders are always looked for. Excluded ones stay in the layers and the report, marked and with the reason.</source>
  <translation>Nach groben Fehlern wird immer gesucht. Ausgeschlossene Punkte bleiben in den Layern und im Bericht, markiert und mit Begründung.</translation>
</message>
<message>
  <source>Outliers</source>
  <translation>Ausreißer</translation>
</message>
<message>
  <source>Flag them</source>
  <translation>Markieren</translation>
</message>
<message>
  <source>Exclude them</source>
  <translation>Ausschließen</translation>
</message>
<message>
  <source>Registered fit</source>
  <translation>Registrierte Einpassung</translation>
</message>
<message>
  <source>The name of a kept fit, in place of its transformation file.</source>
  <translation>Der Name einer aufbewahrten Einpassung, anstelle ihrer Transformationsdatei.</translation>
</message>
<message>
  <source>Or its transformation file</source>
  <translation>Oder ihre Transformationsdatei</translation>
</message>
<message>
  <source>Transformation file</source>
  <translation>Transformationsdatei</translation>
</message>
<message>
  <source>The JSON file that a DatumFit fit wrote.</source>
  <translation>Die JSON-Datei, die eine Einpassung mit DatumFit geschrieben hat.</translation>
</message>
<message>
  <source>Give either a registered fit (FIT) or a transformation file ({parameter}), and not both.</source>
  <translation>Geben Sie entweder eine registrierte Einpassung (FIT) oder eine Transformationsdatei ({parameter}) an, nicht beides.</translation>
</message>
<message>
  <source>A layer in a local grid is read by its raw coordinates, whatever its CRS.</source>
  <translation>Von einem Layer in einem lokalen System werden die Koordinaten unverändert gelesen, unabhängig von seinem KBS.</translation>
</message>
<message>
  <source>Direction</source>
  <translation>Richtung</translation>
</message>
<message>
  <source>From local to reference</source>
  <translation>Vom lokalen System ins Referenzsystem</translation>
</message>
<message>
  <source>From reference to local</source>
  <translation>Vom Referenzsystem ins lokale System</translation>
</message>
<message>
  <source>Automatic transforms Z with a fit of heights, and with a 3D Helmert that was fitted to the heights. With the latter, choose 'Keep' for heights above the sea.</source>
  <translation>Automatisch transformiert Z mit einer Höheneinpassung und mit einer 3D-Helmert-Transformation, die an die Höhen angepasst wurde. Bei Letzterer wählen Sie für Höhen über dem Meer „Beibehalten“.</translation>
</message>
<message>
  <source>Z values</source>
  <translation>Z-Werte</translation>
</message>
<message>
  <source>Automatic</source>
  <translation>Automatisch</translation>
</message>
<message>
  <source>Keep</source>
  <translation>Beibehalten</translation>
</message>
<message>
  <source>Transform</source>
  <translation>Transformieren</translation>
</message>
<message>
  <source>A correction bends straight lines. Longer segments get new vertices, the same in all features that share them.</source>
  <translation>Eine Korrektur krümmt gerade Linien. Längere Segmente erhalten neue Stützpunkte, und zwar dieselben in allen Objekten, zu denen sie gehören.</translation>
</message>
<message>
  <source>Longest segment (m)</source>
  <translation>Längstes Segment (m)</translation>
</message>
<message>
  <source>In degrees clockwise, separated by semicolons. They are turned with the map. Fields that the layer's style uses for rotation and label position are found without this.</source>
  <translation>In Grad im Uhrzeigersinn, durch Semikolons getrennt. Sie werden mit der Karte gedreht. Felder, die der Stil des Layers für Drehung und Beschriftungsposition nutzt, werden auch ohne dies gefunden.</translation>
</message>
<message>
  <source>Fields with directions</source>
  <translation>Felder mit Richtungen</translation>
</message>
<message>
  <source>Such as invert levels and contour values, separated by semicolons. The fit must have heights.</source>
  <translation>Etwa Sohlhöhen und Werte von Höhenlinien, durch Semikolon getrennt. Die Einpassung muss Höhen enthalten.</translation>
</message>
<message>
  <source>Fields with heights</source>
  <translation>Felder mit Höhen</translation>
</message>
<message>
  <source>Of the data, before and after the move. By default they go from the fit's one unit to its other.</source>
  <translation>Der Daten, vor und nach der Transformation. Standardmäßig gehen sie von der einen Einheit der Einpassung in die andere über.</translation>
</message>
<message>
  <source>Unit of the heights</source>
  <translation>Einheit der Höhen</translation>
</message>
<message>
  <source>As in the fit</source>
  <translation>Wie in der Einpassung</translation>
</message>
<message>
  <source>This fit has no heights to apply (HEIGHT_FIELDS). Add them with 'Fit heights'.</source>
  <translation>Diese Einpassung enthält keine Höhen (HEIGHT_FIELDS). Ergänzen Sie sie mit „Höhen einpassen“.</translation>
</message>
<message>
  <source>No layer that was moved has the field {names} ({parameter}). Check the spelling.</source>
  <translation>Kein transformierter Layer hat das Feld {names} ({parameter}). Prüfen Sie die Schreibweise.</translation>
</message>
<message>
  <source>A layer or table with the columns from, to, dx, dy and dz, and perhaps cxx to czz and session.</source>
  <translation>Ein Layer oder eine Tabelle mit den Spalten from, to, dx, dy und dz sowie gegebenenfalls cxx bis czz und session.</translation>
</message>
<message>
  <source>Baselines</source>
  <translation>Basislinien</translation>
</message>
<message>
  <source>Points in any CRS, or a table with geocentric x, y and z.</source>
  <translation>Punkte in einem beliebigen KBS oder eine Tabelle mit geozentrischem x, y und z.</translation>
</message>
<message>
  <source>Field with the station's name</source>
  <translation>Feld mit dem Stationsnamen</translation>
</message>
<message>
  <source>The names that the baselines use.</source>
  <translation>Die Namen, die in den Basislinien verwendet werden.</translation>
</message>
<message>
  <source>control</source>
  <translation>Festpunkte</translation>
</message>
<message>
  <source>Choose the field with the control stations' names (CONTROL_ID).</source>
  <translation>Wählen Sie das Feld mit den Namen der Festpunkte (CONTROL_ID).</translation>
</message>
<message>
  <source>{baselines} baselines between {stations} stations. Next: 'Check baselines'.</source>
  <translation>{baselines} Basislinien zwischen {stations} Stationen. Nächster Schritt: „Basislinien prüfen“.</translation>
</message>
<message>
  <source>Leave both id fields empty to match the points by their positions alone.</source>
  <translation>Lassen Sie beide ID-Felder leer, um die Punkte allein nach ihrer Lage zuzuordnen.</translation>
</message>
<message>
  <source>Local points</source>
  <translation>Lokale Punkte</translation>
</message>
<message>
  <source>The points in the old or municipal system.</source>
  <translation>Die Punkte im alten oder kommunalen System.</translation>
</message>
<message>
  <source>Local id field</source>
  <translation>Lokales ID-Feld</translation>
</message>
<message>
  <source>The name or number of each local point.</source>
  <translation>Der Name oder die Nummer jedes lokalen Punkts.</translation>
</message>
<message>
  <source>The same points in the trusted system, such as SWEREF 99 or ETRS89. This layer must have its true CRS.</source>
  <translation>Dieselben Punkte im maßgeblichen System, etwa ETRS89 oder SWEREF 99. Dieser Layer muss sein tatsächliches KBS haben.</translation>
</message>
<message>
  <source>Reference points</source>
  <translation>Referenzpunkte</translation>
</message>
<message>
  <source>Reference id field</source>
  <translation>Referenz-ID-Feld</translation>
</message>
<message>
  <source>The name or number of each reference point.</source>
  <translation>Der Name oder die Nummer jedes Referenzpunkts.</translation>
</message>
<message>
  <source>In place of the two point layers: lines from a place in the drawing to the same place on the map. Their CRS is the reference CRS.</source>
  <translation>Anstelle der beiden Punktlayer: Linien von einer Stelle in der Zeichnung zu derselben Stelle auf der Karte. Ihr KBS ist das Referenz-KBS.</translation>
</message>
<message>
  <source>Or links</source>
  <translation>Oder Verknüpfungen</translation>
</message>
<message>
  <source>Leave it empty for the features' numbers. What is said of the local layer's fields holds for the links'.</source>
  <translation>Leer lassen für die Nummern der Objekte. Was für die Felder des lokalen Layers gilt, gilt dann für die der Verknüpfungen.</translation>
</message>
<message>
  <source>Links' id field</source>
  <translation>ID-Feld der Verknüpfungen</translation>
</message>
<message>
  <source>Where the links start, for models that need it. Leave it empty if the drawing has none, or the links'.</source>
  <translation>Wo die Verknüpfungen beginnen, für Modelle, die es brauchen. Leer lassen, wenn die Zeichnung keines oder das der Verknüpfungen hat.</translation>
</message>
<message>
  <source>CRS of the drawing</source>
  <translation>KBS der Zeichnung</translation>
</message>
<message>
  <source>Unit of the local coordinates</source>
  <translation>Einheit der lokalen Koordinaten</translation>
</message>
<message>
  <source>For models that ignore the local layer's CRS. Errors are always in metres on the ground.</source>
  <translation>Für Modelle, die das KBS des lokalen Layers nicht beachten. Fehler werden immer in Metern in der Natur angegeben.</translation>
</message>
<message>
  <source>Tick this if the layer has north in x and east in y, as Nordic and German lists do.</source>
  <translation>Setzen Sie den Haken, wenn der Layer den Hochwert in x und den Rechtswert in y hat, wie in nordischen und deutschen Listen üblich.</translation>
</message>
<message>
  <source>The local layer has north first</source>
  <translation>Im lokalen Layer steht der Hochwert zuerst</translation>
</message>
<message>
  <source>The a priori standard deviation of one coordinate. Leave it empty if you do not know it.</source>
  <translation>Die A-priori-Standardabweichung einer Koordinate. Leer lassen, wenn Sie sie nicht kennen.</translation>
</message>
<message>
  <source>A field of the local layer with a value in metres for each point. Empty cells take the value above.</source>
  <translation>Ein Feld des lokalen Layers mit einem Wert in Metern für jeden Punkt. Für leere Zellen gilt der Wert darüber.</translation>
</message>
<message>
  <source>A field of the local layer, or an expression on it, that is true for these points.</source>
  <translation>Ein Feld des lokalen Layers oder ein Ausdruck, der für diese Punkte wahr ist.</translation>
</message>
<message>
  <source>Standard deviation, horizontal (m)</source>
  <translation>Standardabweichung der Lage (m)</translation>
</message>
<message>
  <source>Field with horizontal standard deviations</source>
  <translation>Feld mit Standardabweichungen der Lage</translation>
</message>
<message>
  <source>Only 3D fits use it.</source>
  <translation>Wird nur bei 3D-Einpassungen verwendet.</translation>
</message>
<message>
  <source>Standard deviation, up (m)</source>
  <translation>Standardabweichung der Höhe (m)</translation>
</message>
<message>
  <source>Field with standard deviations up</source>
  <translation>Feld mit Standardabweichungen der Höhe</translation>
</message>
<message>
  <source>Ids to leave out</source>
  <translation>Auszulassende IDs</translation>
</message>
<message>
  <source>Local ids, separated by commas or semicolons. One that holds either may stand in quotation marks.</source>
  <translation>Lokale IDs, durch Komma oder Semikolon getrennt. Eine ID, die eines davon enthält, darf in Anführungszeichen stehen.</translation>
</message>
<message>
  <source>Points to leave out</source>
  <translation>Auszulassende Punkte</translation>
</message>
<message>
  <source>Independent check points</source>
  <translation>Unabhängige Kontrollpunkte</translation>
</message>
<message>
  <source>They stay out of the fit and test it.</source>
  <translation>Sie gehen nicht in die Einpassung ein, sondern prüfen sie.</translation>
</message>
<message>
  <source>Ignore leading zeros in ids</source>
  <translation>Führende Nullen in IDs ignorieren</translation>
</message>
<message>
  <source>Match 0101 with 101, and P007 with P7.</source>
  <translation>0101 mit 101 und P007 mit P7 zuordnen.</translation>
</message>
<message>
  <source>A table that pairs ids which differ between the layers.</source>
  <translation>Eine Tabelle, die IDs einander zuordnet, wenn sie in den Layern verschieden lauten.</translation>
</message>
<message>
  <source>Key table</source>
  <translation>Zuordnungstabelle</translation>
</message>
<message>
  <source>Key table: local id</source>
  <translation>Zuordnungstabelle: lokale ID</translation>
</message>
<message>
  <source>The table's field with the local ids.</source>
  <translation>Das Feld der Tabelle mit den lokalen IDs.</translation>
</message>
<message>
  <source>Key table: reference id</source>
  <translation>Zuordnungstabelle: Referenz-ID</translation>
</message>
<message>
  <source>The table's field with the reference ids.</source>
  <translation>Das Feld der Tabelle mit den Referenz-IDs.</translation>
</message>
<message>
  <source>Give either both point layers (LOCAL and REFERENCE) or links (LINKS), and not both.</source>
  <translation>Geben Sie entweder beide Punktlayer (LOCAL und REFERENCE) oder Verknüpfungen (LINKS) an, nicht beides.</translation>
</message>
<message>
  <source>link</source>
  <translation>Verknüpfungen</translation>
</message>
<message>
  <source>local</source>
  <translation>lokal</translation>
</message>
<message>
  <source>reference</source>
  <translation>Referenz</translation>
</message>
<message>
  <source>The local and the reference points are the same layer. Choose one layer for each system.</source>
  <translation>Die lokalen Punkte und die Referenzpunkte sind derselbe Layer. Wählen Sie für jedes System einen eigenen Layer.</translation>
</message>
<message>
  <source>Choose the key table's two id fields (KEY_LOCAL and KEY_REFERENCE).</source>
  <translation>Wählen Sie die beiden ID-Felder der Zuordnungstabelle (KEY_LOCAL und KEY_REFERENCE).</translation>
</message>
<message>
  <source>As the check points show</source>
  <translation>Aus den Kontrollpunkten ermitteln</translation>
</message>
<message>
  <source>Without check points it must be stated.</source>
  <translation>Ohne Kontrollpunkte ist diese Angabe erforderlich.</translation>
</message>
<message>
  <source>Of the Helmert and affine parameters, and of a pipeline.</source>
  <translation>Der Helmert- und Affinparameter sowie einer Pipeline.</translation>
</message>
<message>
  <source>A projected CRS, with +towgs84 if it has one; or a pipeline that takes east first and needs no file.</source>
  <translation>Ein projiziertes KBS, gegebenenfalls mit +towgs84; oder eine Pipeline, die Ost zuerst nimmt und keine Datei braucht.</translation>
</message>
<message>
  <source>PROJ string</source>
  <translation>PROJ-Zeichenkette</translation>
</message>
<message>
  <source>Map projection</source>
  <translation>Kartenprojektion</translation>
</message>
<message>
  <source>Shift, rotation and scale</source>
  <translation>Verschiebung, Drehung und Maßstab</translation>
</message>
<message>
  <source>A parameter of the plane Helmert.</source>
  <translation>Ein Parameter der ebenen Helmert-Transformation.</translation>
</message>
<message>
  <source>Shift east</source>
  <translation>Verschiebung Ost</translation>
</message>
<message>
  <source>Shift north</source>
  <translation>Verschiebung Nord</translation>
</message>
<message>
  <source>Plane rotation</source>
  <translation>Ebene Drehung</translation>
</message>
<message>
  <source>Degrees</source>
  <translation>Grad</translation>
</message>
<message>
  <source>Arc seconds</source>
  <translation>Bogensekunden</translation>
</message>
<message>
  <source>Unit of the plane rotation</source>
  <translation>Einheit der ebenen Drehung</translation>
</message>
<message>
  <source>clockwise</source>
  <translation>im Uhrzeigersinn</translation>
</message>
<message>
  <source>anticlockwise</source>
  <translation>gegen den Uhrzeigersinn</translation>
</message>
<message>
  <source>A positive plane rotation turns the points</source>
  <translation>Eine positive ebene Drehung dreht die Punkte</translation>
</message>
<message>
  <source>Plane or ground scale (a factor near 1)</source>
  <translation>Ebener oder örtlicher Maßstab (ein Faktor nahe 1)</translation>
</message>
<message>
  <source>The point that the rotation and the scale leave in place, before the shift. By default 0, 0.</source>
  <translation>Der Punkt, den Drehung und Maßstab vor der Verschiebung unverändert lassen. Standardmäßig 0, 0.</translation>
</message>
<message>
  <source>About the origin: east</source>
  <translation>Um den Ursprung: Ost</translation>
</message>
<message>
  <source>About the origin: north</source>
  <translation>Um den Ursprung: Nord</translation>
</message>
<message>
  <source>Coefficients, in place of rotation and scale</source>
  <translation>Koeffizienten statt Drehung und Maßstab</translation>
</message>
<message>
  <source>Of a plane Helmert: a = scale · cos(rotation) and b = scale · sin(rotation). The shifts stand above.</source>
  <translation>Einer ebenen Helmert-Transformation: a = Maßstab · cos(Drehung) und b = Maßstab · sin(Drehung). Die Verschiebungen stehen oben.</translation>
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
  <translation>Sieben Parameter</translation>
</message>
<message>
  <source>Local CRS</source>
  <translation>Lokales KBS</translation>
</message>
<message>
  <source>The datum that seven parameters lead to. A local grid has none.</source>
  <translation>Das Datum, zu dem die sieben Parameter führen. Ein lokales System hat keines.</translation>
</message>
<message>
  <source>One of the seven parameters.</source>
  <translation>Einer der sieben Parameter.</translation>
</message>
<message>
  <source>Convention of the seven parameters</source>
  <translation>Konvention der sieben Parameter</translation>
</message>
<message>
  <source>Some of the parameters say the same thing in two forms. Clear one of them.</source>
  <translation>Einige Parameter sagen dasselbe in zwei Formen. Leeren Sie eine davon.</translation>
</message>
<message>
  <source>Some coefficients are missing. Give all of {names}.</source>
  <translation>Einige Koeffizienten fehlen. Geben Sie alle an: {names}.</translation>
</message>
<message>
  <source>Such as 13.52846 or 13 31 42.456.</source>
  <translation>Zum Beispiel 13.52846 oder 13 31 42.456.</translation>
</message>
<message>
  <source>A parameter of the projection.</source>
  <translation>Ein Parameter der Projektion.</translation>
</message>
<message>
  <source>Projection</source>
  <translation>Projektion</translation>
</message>
<message>
  <source>Central meridian (degrees east of Greenwich)</source>
  <translation>Mittelmeridian (Grad östlich von Greenwich)</translation>
</message>
<message>
  <source>Latitude of origin</source>
  <translation>Breite des Ursprungs</translation>
</message>
<message>
  <source>Scale at the origin</source>
  <translation>Maßstab im Ursprung</translation>
</message>
<message>
  <source>False easting</source>
  <translation>Zuschlag zum Rechtswert</translation>
</message>
<message>
  <source>False northing</source>
  <translation>Zuschlag zum Hochwert</translation>
</message>
<message>
  <source>Of a Lambert projection. With none, it is the latitude of origin.</source>
  <translation>Einer Lambert-Projektion. Ohne Angabe gilt die Breite des Ursprungs.</translation>
</message>
<message>
  <source>Standard parallel</source>
  <translation>Standardparallel</translation>
</message>
<message>
  <source>Second standard parallel</source>
  <translation>Zweiter Standardparallel</translation>
</message>
<message>
  <source>Of an oblique Mercator, in degrees. The false easting and northing are those at its centre.</source>
  <translation>Einer schiefachsigen Mercator-Projektion, in Grad. Ost- und Nordzuschlag gelten in ihrem Zentrum.</translation>
</message>
<message>
  <source>Azimuth of the central line</source>
  <translation>Azimut der Mittellinie</translation>
</message>
<message>
  <source>Angle from the rectified to the skew grid</source>
  <translation>Winkel vom rektifizierten zum schiefen Gitter</translation>
</message>
<message>
  <source>By default the azimuth.</source>
  <translation>Standardmäßig das Azimut.</translation>
</message>
<message>
  <source>The projection lacks its central meridian. Give it, or clear the projection's other values.</source>
  <translation>Der Projektion fehlt der Mittelmeridian. Geben Sie ihn an, oder leeren Sie die übrigen Werte der Projektion.</translation>
</message>
<message>
  <source>This projection has no {names}. Clear that, or choose another projection.</source>
  <translation>Diese Projektion hat kein {names}. Leeren Sie es, oder wählen Sie eine andere Projektion.</translation>
</message>
<message>
  <source>This projection needs {names} too. Give it.</source>
  <translation>Diese Projektion braucht auch {names}. Geben Sie es an.</translation>
</message>
<message>
  <source>Leave this point out and fit again</source>
  <translation>Diesen Punkt auslassen und neu einpassen</translation>
</message>
<message>
  <source>Make a coordinate operation the default for new projects</source>
  <translation>Koordinatenoperation zur Vorgabe für neue Projekte machen</translation>
</message>
<message>
  <source>A fit between two known CRSs is otherwise registered in the open project only.</source>
  <translation>Eine Einpassung zwischen zwei bekannten KBS wird sonst nur im geöffneten Projekt registriert.</translation>
</message>
<message>
  <source>For a plane or projection fit whose local layer already has its true CRS: register a coordinate operation for that pair, not a new CRS.</source>
  <translation>Für eine ebene Einpassung oder eine Projektionseinpassung, deren lokaler Layer schon sein tatsächliches KBS hat: registriert statt eines neuen KBS eine Koordinatenoperation für dieses Paar.</translation>
</message>
<message>
  <source>Register between the layers' own CRSs</source>
  <translation>Zwischen den eigenen KBS der Layer registrieren</translation>
</message>
<message>
  <source>A copy of the local layer with the same coordinates and the fitted CRS assigned.</source>
  <translation>Eine Kopie des lokalen Layers mit denselben Koordinaten, der das eingepasste KBS zugewiesen ist.</translation>
</message>
<message>
  <source>Local layer with the new CRS</source>
  <translation>Lokaler Layer mit dem neuen KBS</translation>
</message>
<message>
  <source>Nothing was written. To move data without registering, run again with 'Register in QGIS' unticked, and give the transformation file to 'Transform layer'.</source>
  <translation>Es wurde nichts geschrieben. Um Daten ohne Registrierung zu transformieren, starten Sie erneut ohne „In QGIS registrieren“ und übergeben Sie die Transformationsdatei an „Layer transformieren“.</translation>
</message>
<message>
  <source>'Transform layer' moves data with the same fit, and needs no registration.</source>
  <translation>„Layer transformieren“ transformiert Daten mit derselben Einpassung und braucht keine Registrierung.</translation>
</message>
<message>
  <source>Name</source>
  <translation>Name</translation>
</message>
<message>
  <source>The name of the result, and of the CRS if it is registered.</source>
  <translation>Der Name des Ergebnisses und, falls es registriert wird, des KBS.</translation>
</message>
<message>
  <source>Make QGIS reproject with the result: as a new CRS for a local grid, or as the operation between two known CRSs.</source>
  <translation>Lässt QGIS mit dem Ergebnis reprojizieren: als neues KBS für ein lokales System oder als Operation zwischen zwei bekannten KBS.</translation>
</message>
<message>
  <source>Register in QGIS</source>
  <translation>In QGIS registrieren</translation>
</message>
<message>
  <source>Exaggeration of the arrows</source>
  <translation>Vergrößerung der Pfeile</translation>
</message>
<message>
  <source>Leave it empty for one that suits the map.</source>
  <translation>Leer lassen für einen Wert, der zur Karte passt.</translation>
</message>
<message>
  <source>Unit of rotations in the report</source>
  <translation>Einheit der Drehungen im Bericht</translation>
</message>
<message>
  <source>By default gon in the plane and arc seconds in 3D.</source>
  <translation>Voreingestellt sind Gon in der Ebene und Bogensekunden in 3D.</translation>
</message>
<message>
  <source>Residuals</source>
  <translation>Restklaffungen</translation>
</message>
<message>
  <source>The common points in the reference CRS, with residuals and tests.</source>
  <translation>Die Passpunkte im Referenz-KBS, mit Restklaffungen und Tests.</translation>
</message>
<message>
  <source>Residual arrows</source>
  <translation>Pfeile der Restklaffungen</translation>
</message>
<message>
  <source>The residuals as exaggerated arrows.</source>
  <translation>Die Restklaffungen als vergrößerte Pfeile.</translation>
</message>
<message>
  <source>Area of validity</source>
  <translation>Gültigkeitsbereich</translation>
</message>
<message>
  <source>The area that the common points cover.</source>
  <translation>Das Gebiet, das die Passpunkte abdecken.</translation>
</message>
<message>
  <source>All of the result, for the other algorithms. Keep it.</source>
  <translation>Das gesamte Ergebnis, für die anderen Algorithmen. Bewahren Sie die Datei auf.</translation>
</message>
<message>
  <source>PROJ pipeline to the reference system</source>
  <translation>PROJ-Pipeline ins Referenzsystem</translation>
</message>
<message>
  <source>PROJ pipeline to the local system</source>
  <translation>PROJ-Pipeline ins lokale System</translation>
</message>
<message>
  <source>R.m.s. of the residuals (m)</source>
  <translation>RMS der Restklaffungen (m)</translation>
</message>
<message>
  <source>Standard error of unit weight</source>
  <translation>Standardabweichung der Gewichtseinheit</translation>
</message>
<message>
  <source>The registered CRS</source>
  <translation>Das registrierte KBS</translation>
</message>
<message>
  <source>The model that was fitted</source>
  <translation>Das eingepasste Modell</translation>
</message>
<message>
  <source>R.m.s. error to expect at a new place in the area (m)</source>
  <translation>Zu erwartender RMS-Fehler an einer neuen Stelle im Gebiet (m)</translation>
</message>
<message>
  <source>Error that 95 % of places are within (m)</source>
  <translation>Fehler, den 95 % der Stellen einhalten (m)</translation>
</message>
<message>
  <source>Whether nothing needs a look</source>
  <translation>Ob nichts geprüft werden muss</translation>
</message>
<message>
  <source>Verdict</source>
  <translation>Bewertung</translation>
</message>
<message>
  <source>Local grid</source>
  <translation>Lokales System</translation>
</message>
<message>
  <source>Next: read the report. To leave the suspects out, run again with outliers set to 'Exclude them'.</source>
  <translation>Als Nächstes: Lesen Sie den Bericht. Um die verdächtigen Punkte auszuschließen, starten Sie erneut mit Ausreißer auf „Ausschließen“.</translation>
</message>
<message>
  <source>Next: read the report, then give the transformation file to 'Transform layer'.</source>
  <translation>Nächster Schritt: Lesen Sie den Bericht und übergeben Sie dann die Transformationsdatei an „Layer transformieren“.</translation>
</message>
<message>
  <source>Next: read the report and look at the arrows. If they are good, run again with 'Register in QGIS' ticked, or give the transformation file to 'Register transformation' or 'Transform layer'.</source>
  <translation>Nächster Schritt: Lesen Sie den Bericht und sehen Sie sich die Pfeile an. Ist alles in Ordnung, starten Sie erneut mit einem Haken bei „In QGIS registrieren“, oder übergeben Sie die Transformationsdatei an „Transformation registrieren“ oder „Layer transformieren“.</translation>
</message>
<message>
  <source>An old network is warped, so no formula fits it everywhere. This adds a correction for what a fit leaves, and gives a new transformation file that registers like any other.
The accuracy is that of a new place in the area, never that of the residuals. Where a correction would not help, it says so and changes nothing.</source>
  <translation>Ein altes Netz ist verzerrt, daher passt keine Formel überall. Dies fügt eine Korrektur für das hinzu, was eine Einpassung übrig lässt, und ergibt eine neue Transformationsdatei, die sich wie jede andere registrieren lässt.
Die Genauigkeit gilt für eine neue Stelle im Gebiet, nie für die Restklaffungen. Wo eine Korrektur nicht hilft, wird das gesagt und nichts geändert.</translation>
</message>
<message>
  <source>Correct the residuals</source>
  <translation>Restklaffungen verteilen</translation>
</message>
<message>
  <source>distortion,rubber sheet,tin,tinshift,ntv2,collocation,spline,grid</source>
  <translation>verzerrung,netzspannung,restklaffenverteilung,korrektur,gummituch,tin,tinshift,ntv2,kollokation,spline,gitter</translation>
</message>
<message>
  <source>A TIN passes through each point exactly, as cadastral work may demand. A smooth model filters noise and resists blunders.</source>
  <translation>Ein TIN geht exakt durch jeden Punkt, wie es im Kataster verlangt sein kann. Ein glattes Modell filtert Rauschen heraus und ist unempfindlich gegen grobe Fehler.</translation>
</message>
<message>
  <source>Method</source>
  <translation>Methode</translation>
</message>
<message>
  <source>Linear TIN</source>
  <translation>Lineares TIN</translation>
</message>
<message>
  <source>Smooth model (collocation)</source>
  <translation>Glattes Modell (Kollokation)</translation>
</message>
<message>
  <source>Against the model. Leave it empty for a tenth of the model's error.</source>
  <translation>Gegenüber dem Modell. Leer lassen für ein Zehntel des Modellfehlers.</translation>
</message>
<message>
  <source>Tolerance of the files (m)</source>
  <translation>Toleranz der Dateien (m)</translation>
</message>
<message>
  <source>Leave it empty for a quarter of the area's size.</source>
  <translation>Leer lassen für ein Viertel der Ausdehnung des Gebiets.</translation>
</message>
<message>
  <source>Width of the fading margin (m)</source>
  <translation>Breite des Übergangsrands (m)</translation>
</message>
<message>
  <source>Arrows that show how the correction moves local data on the map.</source>
  <translation>Pfeile, die zeigen, wie die Korrektur lokale Daten auf der Karte verschiebt.</translation>
</message>
<message>
  <source>Correction field</source>
  <translation>Korrekturfeld</translation>
</message>
<message>
  <source>Expected error</source>
  <translation>Erwarteter Fehler</translation>
</message>
<message>
  <source>Cells that show where more points would help.</source>
  <translation>Zellen, die zeigen, wo weitere Punkte helfen würden.</translation>
</message>
<message>
  <source>PROJ tinshift file</source>
  <translation>tinshift-Datei für PROJ</translation>
</message>
<message>
  <source>The pipelines refer to it.</source>
  <translation>Die Pipelines verweisen auf sie.</translation>
</message>
<message>
  <source>JSON files (*.json)</source>
  <translation>JSON-Dateien (*.json)</translation>
</message>
<message>
  <source>The whole transformation, where both systems have datums.</source>
  <translation>Die gesamte Transformation, sofern beide Systeme ein Datum haben.</translation>
</message>
<message>
  <source>NTv2 grid</source>
  <translation>NTv2-Gitter</translation>
</message>
<message>
  <source>The method that was used</source>
  <translation>Die verwendete Methode</translation>
</message>
<message>
  <source>The NTv2 grid leads from the local datum to the reference datum. It has cells of {spacing:g}″, and is within {difference} of the fit.</source>
  <translation>Das NTv2-Gitter führt vom lokalen Datum zum Referenzdatum. Es hat Zellen von {spacing:g}″ und weicht höchstens {difference} von der Einpassung ab.</translation>
</message>
<message>
  <source>Start here. Pick the same points in your local grid and in the national system, and the field that names them in each.
Every model that applies is tried and judged by how well it predicts points that it has not seen. You get the simplest that is not significantly worse than the best, with blunders marked and the accuracy in plain words.</source>
  <translation>Beginnen Sie hier. Wählen Sie dieselben Punkte in Ihrem lokalen System und im Landessystem und jeweils das Feld mit ihren Namen.
Jedes anwendbare Modell wird ausprobiert und danach beurteilt, wie gut es Punkte vorhersagt, die es nicht kennt. Sie erhalten das einfachste, das nicht signifikant schlechter ist als das beste, mit markierten groben Fehlern und der Genauigkeit in verständlichen Worten.</translation>
</message>
<message>
  <source>Find the best fit</source>
  <translation>Beste Einpassung finden</translation>
</message>
<message>
  <source>start,automatic,recommend,helmert,local grid,transformation,crs</source>
  <translation>start,automatisch,empfehlung,helmert,lokales system,transformation,kbs</translation>
</message>
<message>
  <source>Neighbours that once shared a grid each have their own version of it, and separate fits disagree at the borders. This fits them all at once, tied by weighted points along the borders (Reit 2010, §11).
Put all local points in one layer, and give the municipalities as polygons. You get a transformation for each, and the gaps before and after.</source>
  <translation>Nachbargemeinden, die einst dasselbe System nutzten, haben heute jede ihre eigene Fassung davon, und Einzeleinpassungen klaffen an den Grenzen auseinander. Dieser Algorithmus passt alle zugleich ein, verknüpft durch gewichtete Punkte entlang der Grenzen (Reit 2010, §11).
Legen Sie alle lokalen Punkte in einen Layer und geben Sie die Gemeinden als Polygone an. Sie erhalten für jede eine Transformation sowie die Klaffungen vorher und nachher.</translation>
</message>
<message>
  <source>Block fit of neighbouring municipalities</source>
  <translation>Blockeinpassung benachbarter Gemeinden</translation>
</message>
<message>
  <source>multiple fit,border,region,ties,gaps</source>
  <translation>gemeinsame einpassung,grenze,region,verknüpfungspunkte,klaffungen</translation>
</message>
<message>
  <source>The municipalities must have the same names in every layer.</source>
  <translation>Die Gemeinden müssen in allen Layern dieselben Namen haben.</translation>
</message>
<message>
  <source>Local field with the municipality</source>
  <translation>Lokales Feld mit der Gemeinde</translation>
</message>
<message>
  <source>Leave it empty to go by the polygons.</source>
  <translation>Leer lassen, um nach den Polygonen zuzuordnen.</translation>
</message>
<message>
  <source>Ties are made along the borders that they share.</source>
  <translation>Entlang ihrer gemeinsamen Grenzen werden Verknüpfungspunkte erzeugt.</translation>
</message>
<message>
  <source>Municipalities</source>
  <translation>Gemeinden</translation>
</message>
<message>
  <source>Field with the municipality's name</source>
  <translation>Feld mit dem Gemeindenamen</translation>
</message>
<message>
  <source>Model</source>
  <translation>Modell</translation>
</message>
<message>
  <source>Each municipality gets its own parameters.</source>
  <translation>Jede Gemeinde erhält eigene Parameter.</translation>
</message>
<message>
  <source>As a number of common points. Zero gives the separate fits; more closes the gaps.</source>
  <translation>Ausgedrückt als Anzahl von Passpunkten. Null ergibt die Einzeleinpassungen; größere Werte schließen die Klaffungen.</translation>
</message>
<message>
  <source>Weight of a tie</source>
  <translation>Gewicht eines Verknüpfungspunkts</translation>
</message>
<message>
  <source>Leave it empty for that between the common points.</source>
  <translation>Leer lassen für den Abstand der Passpunkte.</translation>
</message>
<message>
  <source>Distance between ties (m)</source>
  <translation>Abstand der Verknüpfungspunkte (m)</translation>
</message>
<message>
  <source>Points on the borders, to use in place of those made from polygons.</source>
  <translation>Punkte auf den Grenzen, die anstelle der aus Polygonen erzeugten verwendet werden.</translation>
</message>
<message>
  <source>Your own ties</source>
  <translation>Eigene Verknüpfungspunkte</translation>
</message>
<message>
  <source>Field with one municipality of the tie</source>
  <translation>Feld mit der einen Gemeinde des Verknüpfungspunkts</translation>
</message>
<message>
  <source>Field with the other municipality</source>
  <translation>Feld mit der anderen Gemeinde</translation>
</message>
<message>
  <source>Transformation files</source>
  <translation>Transformationsdateien</translation>
</message>
<message>
  <source>A file and a report for each municipality.</source>
  <translation>Eine Datei und ein Bericht für jede Gemeinde.</translation>
</message>
<message>
  <source>Gaps at the borders</source>
  <translation>Klaffungen an den Grenzen</translation>
</message>
<message>
  <source>The ties, with the gap in metres before and after.</source>
  <translation>Die Verknüpfungspunkte, mit der Klaffung vorher und nachher in Metern.</translation>
</message>
<message>
  <source>Horizontal r.m.s. of the residuals (m)</source>
  <translation>RMS der Restklaffungen in der Lage (m)</translation>
</message>
<message>
  <source>R.m.s. gap between the separate fits (m)</source>
  <translation>RMS der Klaffungen zwischen den Einzeleinpassungen (m)</translation>
</message>
<message>
  <source>R.m.s. gap in the block (m)</source>
  <translation>RMS der Klaffungen im Block (m)</translation>
</message>
<message>
  <source>The registered CRSs</source>
  <translation>Die registrierten KBS</translation>
</message>
<message>
  <source>Give the municipalities as polygons, or give both your own ties and the local field with the municipality.</source>
  <translation>Geben Sie die Gemeinden als Polygone an, oder geben Sie sowohl eigene Verknüpfungspunkte als auch das lokale Feld mit den Gemeindenamen an.</translation>
</message>
<message>
  <source>The layer {layer} needs a CRS, and the fields that name its municipalities ({fields}).</source>
  <translation>Der Layer {layer} braucht ein KBS und die Felder mit den Namen seiner Gemeinden ({fields}).</translation>
</message>
<message>
  <source>Next: read the report, then register each municipality's transformation file.</source>
  <translation>Nächster Schritt: Lesen Sie den Bericht und registrieren Sie dann die Transformationsdatei jeder Gemeinde.</translation>
</message>
<message>
  <source>Finds how an old horizontal datum lies in a geocentric one, from latitudes and longitudes alone (Vaníček et al. 2002). It suits a country or a continent with poor heights or none.
Both layers need their true CRS. Z is not used.</source>
  <translation>Bestimmt allein aus Breiten und Längen, wie ein altes Lagedatum in einem geozentrischen Datum liegt (Vaníček et al. 2002). Das eignet sich für ein Land oder einen Kontinent mit schlechten oder fehlenden Höhen.
Beide Layer brauchen ihr tatsächliches KBS. Z wird nicht verwendet.</translation>
</message>
<message>
  <source>Horizontal datum fit</source>
  <translation>Einpassung eines Lagedatums</translation>
</message>
<message>
  <source>datum shift,misalignment,origin,distortion,four parameters</source>
  <translation>datumsübergang,fehlorientierung,fundamentalpunkt,verzerrung,vier parameter</translation>
</message>
<message>
  <source>A datum that was set up at one origin can only be turned about the normal there: four parameters.</source>
  <translation>Ein Datum, das in einem einzigen Fundamentalpunkt festgelegt wurde, kann nur um die dortige Normale gedreht sein: vier Parameter.</translation>
</message>
<message>
  <source>Longitude and latitude, or a point with its CRS. Leave it empty for the centre of the points.</source>
  <translation>Länge und Breite oder ein Punkt mit seinem KBS. Leer lassen für die Mitte der Punkte.</translation>
</message>
<message>
  <source>Origin of the datum</source>
  <translation>Fundamentalpunkt des Datums</translation>
</message>
<message>
  <source>Distortion of the network</source>
  <translation>Verzerrung des Netzes</translation>
</message>
<message>
  <source>Estimated together with the datum, and reported apart. Terms that cannot be told from it are refused.</source>
  <translation>Wird zusammen mit dem Datum geschätzt und getrennt ausgewiesen. Terme, die sich vom Datum nicht trennen lassen, werden abgelehnt.</translation>
</message>
<message>
  <source>None</source>
  <translation>Keine</translation>
</message>
<message>
  <source>Scale</source>
  <translation>Maßstab</translation>
</message>
<message>
  <source>Polynomial of the first order</source>
  <translation>Polynom ersten Grades</translation>
</message>
<message>
  <source>Polynomial of the second order</source>
  <translation>Polynom zweiten Grades</translation>
</message>
<message>
  <source>Fits the difference between two height systems, from benchmarks known in both, or from GNSS heights and levelled ones. One layer with both heights may be given twice. Positions come from the reference layer.
Give a horizontal transformation too, and the result moves east, north and height. Without one, positions stay as they are. A registered CRS moves positions only; use 'Transform layer' for heights.</source>
  <translation>Passt den Unterschied zweier Höhensysteme ein, aus Festpunkten, die in beiden bekannt sind, oder aus GNSS-Höhen und nivellierten Höhen. Ein Layer mit beiden Höhen darf zweimal angegeben werden. Die Lage stammt aus dem Referenzlayer.
Mit einer Lagetransformation dazu ändert das Ergebnis Ost, Nord und Höhe. Ohne sie bleibt die Lage unverändert. Ein registriertes KBS ändert nur die Lage; für Höhen verwenden Sie „Layer transformieren“.</translation>
</message>
<message>
  <source>Fit heights</source>
  <translation>Höhen einpassen</translation>
</message>
<message>
  <source>vertical,height system,levelling,benchmark,geoid,datum,z,elevation</source>
  <translation>vertikal,höhensystem,nivellement,festpunkt,geoid,datum,z,höhe</translation>
</message>
<message>
  <source>Leave it empty for the layer's Z.</source>
  <translation>Leer lassen für das Z des Layers.</translation>
</message>
<message>
  <source>Field with the local height</source>
  <translation>Feld mit der lokalen Höhe</translation>
</message>
<message>
  <source>Field with the reference height</source>
  <translation>Feld mit der Referenzhöhe</translation>
</message>
<message>
  <source>Automatic takes the simplest that the benchmarks support.</source>
  <translation>Automatisch nimmt das einfachste, das die Festpunkte stützen.</translation>
</message>
<message>
  <source>Horizontal fit to add the heights to</source>
  <translation>Lageeinpassung, zu der die Höhen kommen</translation>
</message>
<message>
  <source>Where one of the heights is above the ellipsoid. It is taken off first, and kept in the result.</source>
  <translation>Wenn eine der Höhen ellipsoidisch ist. Es wird zuerst abgezogen und im Ergebnis gespeichert.</translation>
</message>
<message>
  <source>Geoid grid</source>
  <translation>Geoidgitter</translation>
</message>
<message>
  <source>Errors are always in metres.</source>
  <translation>Fehler sind immer in Meter.</translation>
</message>
<message>
  <source>As the CRS says, or metres</source>
  <translation>Wie das KBS angibt, sonst Meter</translation>
</message>
<message>
  <source>Unit of the local heights</source>
  <translation>Einheit der lokalen Höhen</translation>
</message>
<message>
  <source>Unit of the reference heights</source>
  <translation>Einheit der Referenzhöhen</translation>
</message>
<message>
  <source>Height difference</source>
  <translation>Höhenunterschied</translation>
</message>
<message>
  <source>Contours of the reference minus the local height.</source>
  <translation>Isolinien von Referenzhöhe minus lokaler Höhe.</translation>
</message>
<message>
  <source>What to add to a local height. The log gives its error.</source>
  <translation>Was zu einer lokalen Höhe zu addieren ist. Das Protokoll nennt den Fehler.</translation>
</message>
<message>
  <source>GTX grid of heights</source>
  <translation>GTX-Gitter der Höhen</translation>
</message>
<message>
  <source>From the reference heights to the local ones, in metres, in the reference CRS.</source>
  <translation>Von den Referenzhöhen zu den lokalen, in Meter, im Referenz-KBS.</translation>
</message>
<message>
  <source>Vertical tinshift</source>
  <translation>Vertikaler tinshift</translation>
</message>
<message>
  <source>{name}, heights</source>
  <translation>{name}, Höhen</translation>
</message>
<message>
  <source>The geoid grid cannot be opened. Give a GTX or GeoTIFF file.</source>
  <translation>Das Geoidgitter lässt sich nicht öffnen. Geben Sie eine GTX- oder GeoTIFF-Datei an.</translation>
</message>
<message>
  <source>Fits the seven-parameter transformation between two datums, at any rotation (Reit 2010, §4 to §7).
Both layers need their true CRS, and Z is the height above the ellipsoid. Layers without Z get zero heights. Plain X, Y and Z with no CRS can be fitted too.</source>
  <translation>Bestimmt die Sieben-Parameter-Transformation von einem Datum in ein anderes, bei beliebiger Drehung (Reit 2010, §4 bis §7).
Beide Layer brauchen ihr tatsächliches KBS, und Z ist die Höhe über dem Ellipsoid. Layer ohne Z erhalten die Höhe null. Auch reine X-, Y- und Z-Koordinaten ohne KBS lassen sich einpassen.</translation>
</message>
<message>
  <source>3D Helmert fit</source>
  <translation>3D-Helmert-Einpassung</translation>
</message>
<message>
  <source>seven parameters,bursa-wolf,datum shift,similarity,geocentric,towgs84</source>
  <translation>sieben parameter,bursa-wolf,datumsübergang,ähnlichkeitstransformation,geozentrisch,towgs84</translation>
</message>
<message>
  <source>Heights</source>
  <translation>Höhen</translation>
</message>
<message>
  <source>Take them as given only if both layers have good ellipsoidal heights. For a country with poor heights, drop the constraint; for a municipality, set them to zero.</source>
  <translation>Übernehmen Sie die Höhen nur dann wie gegeben, wenn beide Layer gute ellipsoidische Höhen haben. Verzichten Sie bei einem Land mit schlechten Höhen auf den Höhenzwang; setzen Sie die Höhen bei einer Gemeinde auf null.</translation>
</message>
<message>
  <source>As given</source>
  <translation>Wie gegeben</translation>
</message>
<message>
  <source>No height constraint</source>
  <translation>Ohne Höhenzwang</translation>
</message>
<message>
  <source>Zero in both systems</source>
  <translation>Null in beiden Systemen</translation>
</message>
<message>
  <source>No height constraint, reference heights zero</source>
  <translation>Ohne Höhenzwang, Referenzhöhen null</translation>
</message>
<message>
  <source>Parameters to estimate</source>
  <translation>Zu schätzende Parameter</translation>
</message>
<message>
  <source>The others are held at zero. For plain Cartesian layers x, y and z are the layers' own axes.</source>
  <translation>Die übrigen werden auf null festgehalten. Bei rein kartesischen Layern sind x, y und z deren eigene Achsen.</translation>
</message>
<message>
  <source>Ignore both CRSs, as for a laser scan or a site model.</source>
  <translation>Beide KBS nicht beachten, etwa bei einem Laserscan oder einem Baustellenmodell.</translation>
</message>
<message>
  <source>Plain Cartesian X, Y and Z</source>
  <translation>Rein kartesische X, Y und Z</translation>
</message>
<message>
  <source>Fits a shift, a rotation and a scale in the plane between two point layers. It suits a building site or a town. Over more than about ten kilometres a projection fit is often better.
The local layer's CRS is ignored. A geographic reference layer is projected first.</source>
  <translation>Bestimmt Verschiebung, Drehung und Maßstab in der Ebene zwischen zwei Punktlayern. Das eignet sich für eine Baustelle oder eine Stadt. Bei mehr als etwa zehn Kilometern Ausdehnung ist eine Projektionseinpassung oft besser.
Das KBS des lokalen Layers wird nicht beachtet. Ein geographischer Referenzlayer wird zuerst projiziert.</translation>
</message>
<message>
  <source>Plane fit</source>
  <translation>Ebene Einpassung</translation>
</message>
<message>
  <source>helmert,2d,affine,similarity,rigid,shift,local grid,transformation</source>
  <translation>helmert,2d,affin,ähnlichkeitstransformation,starr,verschiebung,lokales system,transformation</translation>
</message>
<message>
  <source>Helmert keeps shapes, and rigid keeps lengths too. Affine changes shapes; use it for scanned maps.</source>
  <translation>„Helmert“ erhält die Formen, „Starr“ auch die Längen. „Affin“ verändert die Formen; verwenden Sie es für gescannte Karten.</translation>
</message>
<message>
  <source>Finds the map projection that takes the reference system straight to the local grid (Reit 2010, §8 to §11). It suits a municipality or a whole country.
The local layer's CRS is ignored.</source>
  <translation>Findet die Kartenprojektion, die vom Referenzsystem direkt ins lokale Netz führt (Reit 2010, §8 bis §11). Sie eignet sich für eine Gemeinde oder ein ganzes Land.
Das KBS des lokalen Layers wird ignoriert.</translation>
</message>
<message>
  <source>transverse mercator,gauss,krüger,lambert,cassini,soldner,stereographic,municipal,local grid,crs</source>
  <translation>transversale mercator,gauß,krüger,lambert,cassini,soldner,stereographisch,kommunal,lokales netz,kbs</translation>
</message>
<message>
  <source>Projection fit</source>
  <translation>Projektionseinpassung</translation>
</message>
<message>
  <source>Most local grids are Transverse Mercator. 'Find the best fit' tries them all.</source>
  <translation>Die meisten lokalen Netze sind transversale Mercator-Projektionen. „Beste Einpassung finden“ probiert alle.</translation>
</message>
<message>
  <source>A projection alone works in all software and formats, but only the oblique Mercator can follow a rotated grid. The 3D Helmert is for software that has no plane one.</source>
  <translation>Eine Projektion allein funktioniert in allen Programmen und Formaten, aber nur die schiefachsige Mercator kann einem gedrehten Netz folgen. Die 3D-Helmert ist für Programme ohne ebene.</translation>
</message>
<message>
  <source>With a plane Helmert</source>
  <translation>Mit ebener Helmert-Transformation</translation>
</message>
<message>
  <source>Alone</source>
  <translation>Allein</translation>
</message>
<message>
  <source>Held at this value. Leave it empty to estimate it.</source>
  <translation>Wird auf diesem Wert festgehalten. Leer lassen, um den Wert zu schätzen.</translation>
</message>
<message>
  <source>Scale on the central meridian</source>
  <translation>Maßstab im Mittelmeridian</translation>
</message>
<message>
  <source>Only the Transverse Mercator goes with a 3D Helmert. Choose a plane Helmert.</source>
  <translation>Nur die transversale Mercator-Projektion geht mit einer 3D-Helmert. Wählen Sie eine ebene Helmert-Transformation.</translation>
</message>
<message>
  <source>Frees the parameters of a 3D Helmert one step at a time, and last drops the height constraint (Reit 2010, §7). The report has a residual map for each step, and says whether dropping the constraint helps.
The layers hold all eight steps; filter them by the field 'step'. The other outputs are those of the advised fit.</source>
  <translation>Gibt die Parameter einer 3D-Helmert-Transformation Schritt für Schritt frei und verzichtet zuletzt auf den Höhenzwang (Reit 2010, §7). Der Bericht zeigt für jeden Schritt eine Karte der Restklaffungen und sagt, ob der Verzicht auf den Höhenzwang hilft.
Die Layer enthalten alle acht Schritte; filtern Sie sie nach dem Feld „step“. Die übrigen Ausgaben gehören zur empfohlenen Einpassung.</translation>
</message>
<message>
  <source>Study the 3D parameters</source>
  <translation>3D-Parameter untersuchen</translation>
</message>
<message>
  <source>step by step,seven parameters,height constraint,tilt,analysis</source>
  <translation>schrittweise,sieben parameter,höhenzwang,kippung,analyse</translation>
</message>
<message>
  <source>Common points</source>
  <translation>Passpunkte</translation>
</message>
<message>
  <source>Fit</source>
  <translation>Einpassung</translation>
</message>
<message>
  <source>GNSS networks</source>
  <translation>GNSS-Netze</translation>
</message>
<message>
  <source>Use a transformation</source>
  <translation>Transformation anwenden</translation>
</message>
<message>
  <source>Cancelled. Nothing was written or registered.</source>
  <translation>Abgebrochen. Es wurde nichts geschrieben oder registriert.</translation>
</message>
<message>
  <source>A {suffix} file cannot store this CRS and drops it without a word. Save as GeoPackage, or assign the CRS each time the file is opened.</source>
  <translation>Eine {suffix}-Datei kann dieses KBS nicht speichern und verwirft es ohne Meldung. Speichern Sie als GeoPackage, oder weisen Sie das KBS bei jedem Öffnen der Datei neu zu.</translation>
</message>
<message>
  <source>GEOS could not triangulate the points. Look for points that nearly coincide.</source>
  <translation>GEOS konnte die Punkte nicht zu Dreiecken vermaschen. Suchen Sie nach Punkten, die fast zusammenfallen.</translation>
</message>
<message>
  <source>One HTML file that needs no network.</source>
  <translation>Eine einzelne HTML-Datei, die keine Netzwerkverbindung braucht.</translation>
</message>
<message>
  <source>HTML files (*.html)</source>
  <translation>HTML-Dateien (*.html)</translation>
</message>
<message>
  <source>DatumFit transformations (*.json)</source>
  <translation>DatumFit-Transformationen (*.json)</translation>
</message>
<message>
  <source>{reason}. Choose another place, or another format, such as GeoPackage.</source>
  <translation>{reason}. Wählen Sie einen anderen Ort oder ein anderes Format, etwa GeoPackage.</translation>
</message>
<message>
  <source>Cannot write all features to {output}: {reason}. Choose another format, such as GeoPackage.</source>
  <translation>Nicht alle Objekte können in {output} geschrieben werden: {reason}. Wählen Sie ein anderes Format, etwa GeoPackage.</translation>
</message>
<message>
  <source>Two outputs are both set to {path}. Give each a name of its own.</source>
  <translation>Für zwei Ausgaben ist {path} angegeben. Geben Sie jeder einen eigenen Namen.</translation>
</message>
<message>
  <source>The output {path} is also an input, and inputs are never changed. Choose another name.</source>
  <translation>Die Ausgabe {path} ist zugleich eine Eingabe, und Eingaben werden nie verändert. Wählen Sie einen anderen Namen.</translation>
</message>
<message>
  <source>{parameter} takes {rows} rows of {columns} numbers, none of them negative. Complete it, or clear it.</source>
  <translation>{parameter} erwartet {rows} Zeilen mit je {columns} Zahlen, von denen keine negativ sein darf. Vervollständigen oder leeren Sie die Tabelle.</translation>
</message>
<message>
  <source>The layer {layer} has no field {field} ({parameter}). Its fields are: {fields}.</source>
  <translation>Der Layer {layer} hat kein Feld {field} ({parameter}). Seine Felder sind: {fields}.</translation>
</message>
<message>
  <source>The text of {path} is not Unicode, so letters such as å, ä and ö are lost. Choose its encoding under Layer Properties &gt; Source, and run again.</source>
  <translation>Der Text von {path} ist kein Unicode, daher gehen Buchstaben wie ä, ö und ü verloren. Wählen Sie die Kodierung unter Layereigenschaften &gt; Quelle, und wiederholen Sie den Lauf.</translation>
</message>
<message>
  <source>A {suffix} file gets arcs as short lines, and may lose M values. Save as GeoPackage to keep them.</source>
  <translation>Eine {suffix}-Datei erhält Bögen als kurze Linien und kann M-Werte verlieren. Speichern Sie als GeoPackage, um sie zu behalten.</translation>
</message>
<message>
  <source>The output {path} names a layer inside a file. Give a file name alone, or choose 'Save to GeoPackage' to add a table to an existing GeoPackage.</source>
  <translation>Die Ausgabe {path} nennt einen Layer innerhalb einer Datei. Geben Sie nur einen Dateinamen an, oder wählen Sie „Speichere in GeoPackage“, um einem vorhandenen GeoPackage eine Tabelle hinzuzufügen.</translation>
</message>
<message>
  <source>A {suffix} file rounds coordinates, typically to a centimetre. Save as GeoPackage to keep them.</source>
  <translation>Eine {suffix}-Datei rundet die Koordinaten, meist auf einen Zentimeter. Speichern Sie als GeoPackage, um sie zu erhalten.</translation>
</message>
<message>
  <source>A {suffix} file gets the attributes alone, with no geometry. Save as GeoPackage to keep it.</source>
  <translation>Eine {suffix}-Datei erhält nur die Attribute, keine Geometrie. Speichern Sie als GeoPackage, um sie zu erhalten.</translation>
</message>
<message>
  <source>Adjusts GNSS baselines in three dimensions (Jivall 1991, §6 and §7.3). Adjust free first, to judge the measurements by themselves.
The stations can be the reference points of a fit. The report points to a station or a session that the large residuals share.</source>
  <translation>Gleicht GNSS-Basislinien dreidimensional aus (Jivall 1991, §6 und §7.3). Gleichen Sie zuerst frei aus, um die Messungen für sich zu beurteilen.
Die Stationen können als Referenzpunkte einer Einpassung dienen. Der Bericht weist auf eine Station oder Session hin, die den großen Verbesserungen gemeinsam ist.</translation>
</message>
<message>
  <source>Adjust network</source>
  <translation>Netz ausgleichen</translation>
</message>
<message>
  <source>gnss,gps,least squares,control survey,error ellipses</source>
  <translation>gnss,gps,ausgleichung,kleinste quadrate,festpunktvermessung,fehlerellipsen</translation>
</message>
<message>
  <source>Control stations</source>
  <translation>Festpunkte</translation>
</message>
<message>
  <source>A free network is only placed by them.</source>
  <translation>Ein freies Netz wird auf ihnen nur gelagert.</translation>
</message>
<message>
  <source>Hold the control horizontally where its heights are poor.</source>
  <translation>Halten Sie die Festpunkte nur in der Lage fest, wenn ihre Höhen schlecht sind.</translation>
</message>
<message>
  <source>Datum</source>
  <translation>Datum</translation>
</message>
<message>
  <source>The baselines' own covariances are usually too hopeful; rescale them.</source>
  <translation>Die eigenen Kovarianzen der Basislinien sind meist zu optimistisch; skalieren Sie sie.</translation>
</message>
<message>
  <source>Weights</source>
  <translation>Gewichte</translation>
</message>
<message>
  <source>Large residuals</source>
  <translation>Große Verbesserungen</translation>
</message>
<message>
  <source>One baseline at a time, the worst first. Jivall down-weights above the warning limit, and rejects above the rejection limit. Weights that are too hopeful are rescaled first.</source>
  <translation>Eine Basislinie nach der anderen, die schlechteste zuerst. Jivall gewichtet über der Warngrenze ab und verwirft über der Verwerfungsgrenze. Zu optimistische Gewichte werden vorher neu skaliert.</translation>
</message>
<message>
  <source>Down-weight them</source>
  <translation>Herabgewichten</translation>
</message>
<message>
  <source>Down-weight or reject them</source>
  <translation>Herabgewichten oder verwerfen</translation>
</message>
<message>
  <source>The baselines' own standard errors are multiplied by this.</source>
  <translation>Die eigenen Standardabweichungen der Basislinien werden mit diesem Wert multipliziert.</translation>
</message>
<message>
  <source>Solve for scale and rotation</source>
  <translation>Maßstab und Drehung mitschätzen</translation>
</message>
<message>
  <source>Between the baselines and the control.</source>
  <translation>Zwischen den Basislinien und den Festpunkten.</translation>
</message>
<message>
  <source>Station to hold in height</source>
  <translation>In der Höhe festzuhaltende Station</translation>
</message>
<message>
  <source>Leave it empty for the first control station.</source>
  <translation>Leer lassen für den ersten Festpunkt.</translation>
</message>
<message>
  <source>The rows are north, east and up; or X, Y and Z.</source>
  <translation>Die Zeilen sind Nord, Ost und Höhe oder X, Y und Z.</translation>
</message>
<message>
  <source>Your own standard weights</source>
  <translation>Eigene Standardgewichte</translation>
</message>
<message>
  <source>Horizontal factor</source>
  <translation>Faktor für die Lage</translation>
</message>
<message>
  <source>Vertical factor</source>
  <translation>Faktor für die Höhe</translation>
</message>
<message>
  <source>For standardised residuals.</source>
  <translation>Für normierte Verbesserungen.</translation>
</message>
<message>
  <source>Warning limit</source>
  <translation>Warngrenze</translation>
</message>
<message>
  <source>Rejection limit</source>
  <translation>Verwerfungsgrenze</translation>
</message>
<message>
  <source>Leave a baseline alone whose only fault is a height error below 0.2 m.</source>
  <translation>Lässt eine Basislinie unverändert, deren einziger Mangel ein Höhenfehler unter 0,2 m ist.</translation>
</message>
<message>
  <source>Heights will not be used</source>
  <translation>Höhen werden nicht gebraucht</translation>
</message>
<message>
  <source>By Jivall's eq. 17, where the sessions are known.</source>
  <translation>Nach Jivalls Gl. 17, sofern die Sessions bekannt sind.</translation>
</message>
<message>
  <source>Rescale for trivial baselines</source>
  <translation>Für triviale Basislinien skalieren</translation>
</message>
<message>
  <source>Leave it empty for that of the control, or else WGS 84.</source>
  <translation>Leer lassen für das KBS der Festpunkte oder ersatzweise WGS 84.</translation>
</message>
<message>
  <source>CRS of the stations</source>
  <translation>KBS der Stationen</translation>
</message>
<message>
  <source>Exaggeration of the ellipses</source>
  <translation>Vergrößerung der Ellipsen</translation>
</message>
<message>
  <source>Stations</source>
  <translation>Stationen</translation>
</message>
<message>
  <source>With geocentric x, y and z, and standard errors in metres.</source>
  <translation>Mit geozentrischem x, y und z sowie Standardabweichungen in Metern.</translation>
</message>
<message>
  <source>Error ellipses</source>
  <translation>Fehlerellipsen</translation>
</message>
<message>
  <source>Standard error ellipses, exaggerated.</source>
  <translation>Standardfehlerellipsen, vergrößert.</translation>
</message>
<message>
  <source>The baselines with their residuals; down-weighted and rejected ones are marked.</source>
  <translation>Die Basislinien mit ihren Verbesserungen; herabgewichtete und verworfene sind markiert.</translation>
</message>
<message>
  <source>Network sketch</source>
  <translation>Netzskizze</translation>
</message>
<message>
  <source>Degrees of freedom</source>
  <translation>Freiheitsgrade</translation>
</message>
<message>
  <source>The control has no heights to hold fixed. Give it Z values, or hold it horizontally.</source>
  <translation>Die Festpunkte haben keine Höhen, die festgehalten werden könnten. Geben Sie ihnen Z-Werte, oder halten Sie sie nur in der Lage fest.</translation>
</message>
<message>
  <source>The control has no heights, so it was placed at height zero. Each 10 m that this is wrong gives a scale error of 1.6 ppm.</source>
  <translation>Die Festpunkte haben keine Höhen und wurden daher auf die Höhe null gesetzt. Je 10 m Abweichung von der wahren Höhe entsteht ein Maßstabsfehler von 1,6 ppm.</translation>
</message>
<message>
  <source>Choose a geographic or projected CRS for the stations. Their fields hold X, Y and Z.</source>
  <translation>Wählen Sie für die Stationen ein geographisches oder projiziertes KBS. X, Y und Z stehen in ihren Feldern.</translation>
</message>
<message>
  <source>Next: read the report, then use the stations as the reference points of a fit.</source>
  <translation>Nächster Schritt: Lesen Sie den Bericht und verwenden Sie dann die Stationen als Referenzpunkte einer Einpassung.</translation>
</message>
<message>
  <source>Free</source>
  <translation>Frei</translation>
</message>
<message>
  <source>Control fixed</source>
  <translation>Festpunkte festgehalten</translation>
</message>
<message>
  <source>Control fixed horizontally, and one station in height</source>
  <translation>Festpunkte in der Lage festgehalten, eine Station in der Höhe</translation>
</message>
<message>
  <source>Standard: north, east and up</source>
  <translation>Standard: Nord, Ost und Höhe</translation>
</message>
<message>
  <source>From the baselines</source>
  <translation>Aus den Basislinien</translation>
</message>
<message>
  <source>Standard: X, Y and Z, for Sweden</source>
  <translation>Standard: X, Y und Z, für Schweden</translation>
</message>
<message>
  <source>Checks each baseline's quality figures, each session by itself, repeated baselines and the misclosures of short loops, by the limits of Jivall (1991, §4.8 and §5). A figure that the file lacks is marked as not checked.
A baseline that fails the criteria is marked as rejected, and the adjustment leaves it out. A loop cannot tell which of its baselines is wrong, so it only colours them.</source>
  <translation>Prüft die Qualitätswerte jeder Basislinie, jede Session für sich, mehrfach gemessene Basislinien und die Schleifenschlussfehler kurzer Schleifen nach den Grenzwerten von Jivall (1991, §4.8 und §5). Ein Wert, der in der Datei fehlt, wird als nicht geprüft gekennzeichnet.
Eine Basislinie, die die Kriterien nicht erfüllt, wird als verworfen markiert, und die Ausgleichung lässt sie aus. Eine Schleife verrät nicht, welche ihrer Basislinien falsch ist; diese werden daher nur eingefärbt.</translation>
</message>
<message>
  <source>Check baselines</source>
  <translation>Basislinien prüfen</translation>
</message>
<message>
  <source>gnss,gps,loop closure,misclosure,repeated,session,quality</source>
  <translation>gnss,gps,schleifenschluss,schleifenschlussfehler,doppelmessung,session,qualität</translation>
</message>
<message>
  <source>Warning a (mm)</source>
  <translation>Warnung a (mm)</translation>
</message>
<message>
  <source>Warning b (mm/km)</source>
  <translation>Warnung b (mm/km)</translation>
</message>
<message>
  <source>Rejection a (mm)</source>
  <translation>Verwerfung a (mm)</translation>
</message>
<message>
  <source>Rejection b (mm/km)</source>
  <translation>Verwerfung b (mm/km)</translation>
</message>
<message>
  <source>Known station</source>
  <translation>Bekannte Station</translation>
</message>
<message>
  <source>Needed for a table that has no positions.</source>
  <translation>Nötig für eine Tabelle ohne Positionen.</translation>
</message>
<message>
  <source>The rows are ambiguities (cycles), test ratio, r.m.s. (mm) and float against fix (mm).</source>
  <translation>Die Zeilen sind Mehrdeutigkeiten (Zyklen), Ratio-Wert, RMS (mm) und Float gegen Fix (mm).</translation>
</message>
<message>
  <source>Criteria</source>
  <translation>Kriterien</translation>
</message>
<message>
  <source>Jivall's Table 1 or 2.</source>
  <translation>Jivalls Tabelle 1 oder 2.</translation>
</message>
<message>
  <source>Your own criteria</source>
  <translation>Eigene Kriterien</translation>
</message>
<message>
  <source>The rows are north, east, up, horizontal and 3D.</source>
  <translation>Die Zeilen sind Nord, Ost, Höhe, Lage und 3D.</translation>
</message>
<message>
  <source>Limits for repeated baselines</source>
  <translation>Grenzwerte für mehrfach gemessene Basislinien</translation>
</message>
<message>
  <source>Limits for loops</source>
  <translation>Grenzwerte für Schleifen</translation>
</message>
<message>
  <source>Shortest observation (minutes)</source>
  <translation>Kürzeste Beobachtungsdauer (Minuten)</translation>
</message>
<message>
  <source>A shorter one gets a warning.</source>
  <translation>Bei einer kürzeren wird gewarnt.</translation>
</message>
<message>
  <source>Largest residual within a session (m)</source>
  <translation>Größte Verbesserung innerhalb einer Session (m)</translation>
</message>
<message>
  <source>A larger one gets a warning.</source>
  <translation>Bei einer größeren wird gewarnt.</translation>
</message>
<message>
  <source>Checked baselines</source>
  <translation>Geprüfte Basislinien</translation>
</message>
<message>
  <source>The input of 'Adjust network'.</source>
  <translation>Die Eingabe für „Netz ausgleichen“.</translation>
</message>
<message>
  <source>Repeated baselines</source>
  <translation>Mehrfach gemessene Basislinien</translation>
</message>
<message>
  <source>Their differences, in metres.</source>
  <translation>Ihre Differenzen, in Metern.</translation>
</message>
<message>
  <source>Loops</source>
  <translation>Schleifen</translation>
</message>
<message>
  <source>Their misclosures, in metres.</source>
  <translation>Ihre Schleifenschlussfehler, in Metern.</translation>
</message>
<message>
  <source>Number of warnings</source>
  <translation>Anzahl der Warnungen</translation>
</message>
<message>
  <source>Number of rejections</source>
  <translation>Anzahl der Verwerfungen</translation>
</message>
<message>
  <source>Warnings: {warnings}. Rejections: {rejections}. Checks passed: {passed}.</source>
  <translation>Warnungen: {warnings}. Verwerfungen: {rejections}. Bestandene Prüfungen: {passed}.</translation>
</message>
<message>
  <source>Next: look into each warning and rejection, correct what you find, and then run 'Adjust network'.</source>
  <translation>Nächster Schritt: Gehen Sie jeder Warnung und Verwerfung nach, korrigieren Sie die gefundenen Fehler und starten Sie dann „Netz ausgleichen“.</translation>
</message>
<message>
  <source>Computes all baselines between stations that were observed at the same time, with RTKLIB, which must be installed. Coordinates are carried from one starting point, so that all are computed in the same absolute position (Jivall 1991, §4.5).
Antenna heights come from the RINEX headers. Antenna phase centres are not modelled, so use one kind of antenna.</source>
  <translation>Berechnet alle Basislinien zwischen gleichzeitig beobachteten Stationen mit RTKLIB, das installiert sein muss. Die Koordinaten werden von einem Ausgangspunkt aus übertragen, damit alle Basislinien in derselben absoluten Lage berechnet werden (Jivall 1991, §4.5).
Die Antennenhöhen stammen aus den RINEX-Dateiköpfen. Antennenphasenzentren werden nicht modelliert; verwenden Sie daher nur einen Antennentyp.</translation>
</message>
<message>
  <source>Compute baselines from RINEX</source>
  <translation>Basislinien aus RINEX berechnen</translation>
</message>
<message>
  <source>gnss,gps,rtklib,static,post-processing</source>
  <translation>gnss,gps,rtklib,statisch,postprocessing</translation>
</message>
<message>
  <source>RINEX observation files</source>
  <translation>RINEX-Beobachtungsdateien</translation>
</message>
<message>
  <source>One for each station and session.</source>
  <translation>Eine je Station und Session.</translation>
</message>
<message>
  <source>RINEX navigation files</source>
  <translation>RINEX-Navigationsdateien</translation>
</message>
<message>
  <source>The broadcast ephemerides for the same days.</source>
  <translation>Die Broadcast-Ephemeriden derselben Tage.</translation>
</message>
<message>
  <source>An error of 10 m in its height gives a scale error of up to 2 ppm.</source>
  <translation>Ein Fehler von 10 m in seiner Höhe ergibt einen Maßstabsfehler von bis zu 2 ppm.</translation>
</message>
<message>
  <source>Starting point</source>
  <translation>Ausgangspunkt</translation>
</message>
<message>
  <source>Frequencies</source>
  <translation>Frequenzen</translation>
</message>
<message>
  <source>Jivall's limits are for L1.</source>
  <translation>Jivalls Grenzwerte gelten für L1.</translation>
</message>
<message>
  <source>Elevation mask (degrees)</source>
  <translation>Elevationsmaske (Grad)</translation>
</message>
<message>
  <source>Lower satellites are not used.</source>
  <translation>Tiefer stehende Satelliten werden nicht verwendet.</translation>
</message>
<message>
  <source>With their covariances and quality figures.</source>
  <translation>Mit ihren Kovarianzen und Qualitätswerten.</translation>
</message>
<message>
  <source>Number of baselines</source>
  <translation>Anzahl der Basislinien</translation>
</message>
<message>
  <source>Give observation files of two or more stations, with different marker names.</source>
  <translation>Geben Sie Beobachtungsdateien von mindestens zwei Stationen mit verschiedenen Punktnamen an.</translation>
</message>
<message>
  <source>RTKLIB found no baseline to {stations}. Check that the observations overlap in time, and that the navigation files cover them.</source>
  <translation>RTKLIB hat keine Basislinie zu {stations} gefunden. Prüfen Sie, ob sich die Beobachtungen zeitlich überlappen und ob die Navigationsdateien sie abdecken.</translation>
</message>
<message>
  <source>The starting point needs a height. Give the layer Z values.</source>
  <translation>Der Ausgangspunkt braucht eine Höhe. Geben Sie dem Layer Z-Werte.</translation>
</message>
<message>
  <source>No starting point was given, so the rough position in the header of {name} is used. That is too poor for a control survey.</source>
  <translation>Es wurde kein Ausgangspunkt angegeben, daher wird die Näherungsposition aus dem Dateikopf von {name} verwendet. Für eine Festpunktvermessung ist das zu ungenau.</translation>
</message>
<message>
  <source>No file has a position in its header. Give a starting point.</source>
  <translation>Keine Datei hat eine Position im Dateikopf. Geben Sie einen Ausgangspunkt an.</translation>
</message>
<message>
  <source>The last step of the model 'Connect a GNSS network'. It takes the plane Helmert from a free network to its control points, sets σ₀, the scale and the rotation beside the normal values of Jivall (1991, §7.2), and gives the stations in the control's CRS.</source>
  <translation>Der letzte Schritt des Modells „GNSS-Netz anschließen“. Er übernimmt die ebene Helmert-Transformation von einem freien Netz auf dessen Festpunkte, stellt σ₀, Maßstab und Drehung den üblichen Werten nach Jivall (1991, §7.2) gegenüber und liefert die Stationen im KBS der Festpunkte.</translation>
</message>
<message>
  <source>Judge and apply a connection</source>
  <translation>Anschluss beurteilen und anwenden</translation>
</message>
<message>
  <source>gnss,gps,helmert,control,national network</source>
  <translation>gnss,gps,helmert,festpunkte,landesnetz</translation>
</message>
<message>
  <source>The free network, as it was the reference of that fit.</source>
  <translation>Das freie Netz, so wie es bei dieser Einpassung als Referenz diente.</translation>
</message>
<message>
  <source>Leave it empty to number them.</source>
  <translation>Leer lassen, um die Stationen zu nummerieren.</translation>
</message>
<message>
  <source>The rows are σ₀ (mm), scale (ppm) and rotation (mgon).</source>
  <translation>Die Zeilen sind σ₀ (mm), Maßstab (ppm) und Drehung (mgon).</translation>
</message>
<message>
  <source>Normal values</source>
  <translation>Übliche Werte</translation>
</message>
<message>
  <source>From</source>
  <translation>Von</translation>
</message>
<message>
  <source>To</source>
  <translation>Bis</translation>
</message>
<message>
  <source>Connected stations</source>
  <translation>Angeschlossene Stationen</translation>
</message>
<message>
  <source>Their coordinates in the control's system.</source>
  <translation>Ihre Koordinaten im System der Festpunkte.</translation>
</message>
<message>
  <source>Standard error of one coordinate (m)</source>
  <translation>Standardabweichung einer Koordinate (m)</translation>
</message>
<message>
  <source>Scale (ppm)</source>
  <translation>Maßstab (ppm)</translation>
</message>
<message>
  <source>Rotation (mgon)</source>
  <translation>Drehung (mgon)</translation>
</message>
<message>
  <source>A connection is a plane Helmert between stations and control points in the same projected CRS. Fit that.</source>
  <translation>Ein Anschluss ist eine ebene Helmert-Transformation zwischen Stationen und Festpunkten im selben projizierten KBS. Berechnen Sie eine solche Einpassung.</translation>
</message>
<message>
  <source>Standard error of one coordinate (mm)</source>
  <translation>Standardabweichung einer Koordinate (mm)</translation>
</message>
<message>
  <source>unknown</source>
  <translation>unbekannt</translation>
</message>
<message>
  <source>larger than normal</source>
  <translation>größer als üblich</translation>
</message>
<message>
  <source>normal, or better</source>
  <translation>wie üblich oder besser</translation>
</message>
<message>
  <source>The connection beside normal values</source>
  <translation>Der Anschluss im Vergleich zu üblichen Werten</translation>
</message>
<message>
  <source>Value</source>
  <translation>Wert</translation>
</message>
<message>
  <source>Jivall's are for four or five stations of the Swedish national network. Signs do not count.</source>
  <translation>Jivalls Werte gelten für vier oder fünf Stationen des schwedischen Landesnetzes. Vorzeichen spielen keine Rolle.</translation>
</message>
<message>
  <source>Reads GNSS baselines from a CSV table, a Trimble data exchange file, an NGS G-file or RTKLIB's .pos files, and draws them on the map. Positions are carried along the baselines from one known station.</source>
  <translation>Liest GNSS-Basislinien aus einer CSV-Tabelle, einer Trimble-Austauschdatei, einer G-Datei des NGS oder .pos-Dateien von RTKLIB und zeichnet sie in die Karte. Die Positionen werden von einer bekannten Station aus entlang der Basislinien übertragen.</translation>
</message>
<message>
  <source>Import baselines</source>
  <translation>Basislinien importieren</translation>
</message>
<message>
  <source>gnss,gps,vectors,trimble,g-file,rtklib,pos</source>
  <translation>gnss,gps,vektoren,trimble,g-file,rtklib,pos</translation>
</message>
<message>
  <source>Baseline file</source>
  <translation>Basisliniendatei</translation>
</message>
<message>
  <source>Its kind is told from its contents.</source>
  <translation>Ihr Format wird am Inhalt erkannt.</translation>
</message>
<message>
  <source>More files</source>
  <translation>Weitere Dateien</translation>
</message>
<message>
  <source>Such as one .pos file for each baseline.</source>
  <translation>Zum Beispiel eine .pos-Datei je Basislinie.</translation>
</message>
<message>
  <source>Encoding</source>
  <translation>Kodierung</translation>
</message>
<message>
  <source>Such as cp1250 or cp850. Unicode is recognised by itself.</source>
  <translation>Zum Beispiel cp1250 oder cp850. Unicode wird automatisch erkannt.</translation>
</message>
<message>
  <source>Needed unless the file has positions of its own.</source>
  <translation>Nötig, sofern die Datei keine eigenen Positionen enthält.</translation>
</message>
<message>
  <source>Save them as GeoPackage, which keeps the correlations.</source>
  <translation>Speichern Sie sie als GeoPackage, damit die Korrelationen erhalten bleiben.</translation>
</message>
<message>
  <source>Give either baseline files or a table.</source>
  <translation>Geben Sie entweder Basisliniendateien oder eine Tabelle an.</translation>
</message>
<message>
  <source>RTKLIB's program {program} was not found. Install RTKLIB (on Debian or Ubuntu, the package rtklib), or give the program's path under Settings, Options, Processing, Providers, DatumFit.</source>
  <translation>Das RTKLIB-Programm {program} wurde nicht gefunden. Installieren Sie RTKLIB (unter Debian oder Ubuntu das Paket rtklib), oder geben Sie den Pfad des Programms unter Einstellungen, Optionen, Verarbeitung, Datenanbieter, DatumFit an.</translation>
</message>
<message>
  <source>{program} could not be started: {reason}</source>
  <translation>{program} konnte nicht gestartet werden: {reason}</translation>
</message>
<message>
  <source>The layer {layer} cannot be brought into the reference CRS. Check its own CRS.</source>
  <translation>Der Layer {layer} lässt sich nicht in das Referenz-KBS überführen. Prüfen Sie sein eigenes KBS.</translation>
</message>
<message>
  <source>These points belong to no municipality: {ids}. Fill in the names.</source>
  <translation>Diese Punkte gehören zu keiner Gemeinde: {ids}. Tragen Sie die Namen ein.</translation>
</message>
<message>
  <source>No polygon is named {missing}; the polygons are {names}. Use the same names in both layers.</source>
  <translation>Kein Polygon heißt {missing}; die Polygone heißen {names}. Verwenden Sie in beiden Layern dieselben Namen.</translation>
</message>
<message>
  <source>The ties are too close together. Give a wider spacing.</source>
  <translation>Die Verknüpfungspunkte liegen zu dicht beieinander. Geben Sie einen größeren Abstand an.</translation>
</message>
<message>
  <source>The geoid grid must be in longitude and latitude. Use its maker's GTX or GeoTIFF file.</source>
  <translation>Das Geoidgitter muss in Länge und Breite vorliegen. Verwenden Sie die GTX- oder GeoTIFF-Datei des Herausgebers.</translation>
</message>
<message>
  <source>The geoid grid lies elsewhere, or is too fine for so large an area. Use another.</source>
  <translation>Das Geoidgitter liegt anderswo oder ist für ein so großes Gebiet zu fein. Verwenden Sie ein anderes.</translation>
</message>
<message>
  <source>Feature {id}</source>
  <translation>Objekt {id}</translation>
</message>
<message>
  <source>None of the known stations ({names}) is in the network ({stations}). Check the names.</source>
  <translation>Keine der bekannten Stationen ({names}) gehört zum Netz ({stations}). Prüfen Sie die Namen.</translation>
</message>
<message>
  <source>These control stations have no baseline, and were not used: {names}. Check their spelling.</source>
  <translation>Diese Festpunkte haben keine Basislinie und wurden nicht verwendet: {names}. Prüfen Sie die Schreibweise.</translation>
</message>
<message>
  <source>The control layer has no CRS, or a geocentric one that its points do not fit. Assign it its true CRS.</source>
  <translation>Der Festpunktlayer hat kein KBS oder ein geozentrisches, zu dem seine Punkte nicht passen. Weisen Sie ihm sein tatsächliches KBS zu.</translation>
</message>
<message>
  <source>The control points are not on the earth in their CRS. Assign the layer its true CRS.</source>
  <translation>Die Festpunkte liegen in ihrem KBS nicht auf der Erde. Weisen Sie dem Layer sein tatsächliches KBS zu.</translation>
</message>
<message>
  <source>A control table needs the columns x, y and z, with geocentric coordinates in every row.</source>
  <translation>Eine Festpunkttabelle braucht die Spalten x, y und z mit geozentrischen Koordinaten in jeder Zeile.</translation>
</message>
<message>
  <source>The {role} layer has no CRS. Assign it its true CRS (right-click the layer, Layer CRS) and run again.</source>
  <translation>Der Layer ({role}) hat kein KBS. Weisen Sie ihm sein tatsächliches KBS zu (Rechtsklick auf den Layer, Layer-KBS) und starten Sie erneut.</translation>
</message>
<message>
  <source>The {role} layer has a geocentric CRS but lacks Z. Load it again with X, Y and Z.</source>
  <translation>Der Layer ({role}) hat ein geozentrisches KBS, aber kein Z. Laden Sie ihn erneut mit X, Y und Z.</translation>
</message>
<message>
  <source>The {role} layer's CRS is in degrees, but its numbers are read as metres. If they are degrees, the result is meaningless: untick 'Plain Cartesian X, Y and Z' (CARTESIAN).</source>
  <translation>Der Layer ({role}) hat ein KBS in Grad, aber seine Zahlen werden als Meter gelesen. Sind es Grad, ist das Ergebnis sinnlos: Deaktivieren Sie 'Rein kartesische X, Y und Z' (CARTESIAN).</translation>
</message>
<message>
  <source>Choose an id field for both layers. To match the points by position, choose none and no key table.</source>
  <translation>Wählen Sie für beide Layer ein ID-Feld. Um die Punkte nach ihrer Lage zuzuordnen, wählen Sie keines und auch keine Zuordnungstabelle.</translation>
</message>
<message>
  <source>No id fields were chosen, so {count} points were matched by their positions alone. They are named by their feature numbers in the local layer.</source>
  <translation>Es wurden keine ID-Felder gewählt, daher wurden {count} Punkte allein nach ihrer Lage zugeordnet. Sie sind nach ihren Objektnummern im lokalen Layer benannt.</translation>
</message>
<message>
  <source>Some ids ({count}) differ only by leading zeros, such as {local} and {reference}.</source>
  <translation>Einige IDs ({count}) unterscheiden sich nur durch führende Nullen, etwa {local} und {reference}.</translation>
</message>
<message>
  <source>If they are the same points, tick 'Ignore leading zeros in ids' (IGNORE_ZEROS).</source>
  <translation>Wenn es dieselben Punkte sind, wählen Sie „Führende Nullen in IDs ignorieren“ (IGNORE_ZEROS).</translation>
</message>
<message>
  <source>They were matched.</source>
  <translation>Sie wurden einander zugeordnet.</translation>
</message>
<message>
  <source>A link has an end with no coordinates. Draw it again.</source>
  <translation>Eine Verknüpfung hat ein Ende ohne Koordinaten. Zeichnen Sie sie neu.</translation>
</message>
<message>
  <source>Unmatched points in the {role} layer ({count}), which were not used: {ids}.</source>
  <translation>Punkte ohne Gegenstück im Layer ({role}), die nicht verwendet wurden (insgesamt {count}): {ids}.</translation>
</message>
<message>
  <source>Points without a partner</source>
  <translation>Punkte ohne Gegenstück</translation>
</message>
<message>
  <source>Layer</source>
  <translation>Layer</translation>
</message>
<message>
  <source>Id</source>
  <translation>ID</translation>
</message>
<message>
  <source>Both layers need heights. Give them Z, or choose the fields that hold the heights.</source>
  <translation>Beide Layer brauchen Höhen. Geben Sie ihnen Z, oder wählen Sie die Felder mit den Höhen.</translation>
</message>
<message>
  <source>These benchmarks lack a height, or have 0, and were not used: {ids}.</source>
  <translation>Diese Festpunkte haben keine Höhe oder 0 und wurden nicht verwendet: {ids}.</translation>
</message>
<message>
  <source>These points have no Z, so their whole layer is read without heights: {ids}.</source>
  <translation>Diese Punkte haben kein Z, daher wird ihr ganzer Layer ohne Höhen gelesen: {ids}.</translation>
</message>
<message>
  <source>Skipped in the {role} layer because their id is empty: features {ids}.</source>
  <translation>Im Layer ({role}) wegen leerer ID übersprungen: Objekte {ids}.</translation>
</message>
<message>
  <source>Skipped in the {role} layer because their geometry is empty: {ids}.</source>
  <translation>Im Layer ({role}) wegen leerer Geometrie übersprungen: {ids}.</translation>
</message>
<message>
  <source>The {role} layer has no usable points. Check its selection, its filter, its id field and its geometry.</source>
  <translation>Der Layer ({role}) hat keine brauchbaren Punkte. Prüfen Sie seine Auswahl, seinen Filter, sein ID-Feld und seine Geometrie.</translation>
</message>
<message>
  <source>Feature {id} of the {role} layer is not a single point. Use a point layer, and split multipoints with 'Multipart to singleparts'.</source>
  <translation>Objekt {id} im Layer ({role}) ist kein einzelner Punkt. Verwenden Sie einen Punktlayer und zerlegen Sie Multipunkte mit „Mehr- zu einteilig“.</translation>
</message>
<message>
  <source>The height of {id} in the {role} layer, {value}, is no number. Correct it, or empty it.</source>
  <translation>Die Höhe von {id} im Layer ({role}), {value}, ist keine Zahl. Korrigieren oder leeren Sie sie.</translation>
</message>
<message>
  <source>Feature {id} is no link. A link is one straight line, from a place in the drawing to the same place on the map. Remove its other vertices.</source>
  <translation>Objekt {id} ist keine Verknüpfung. Eine Verknüpfung ist eine gerade Linie von einer Stelle in der Zeichnung zu derselben Stelle auf der Karte. Entfernen Sie die übrigen Stützpunkte.</translation>
</message>
<message>
  <source>Only the selected features of the {role} layer are used.</source>
  <translation>Aus dem Layer ({role}) werden nur die gewählten Objekte verwendet.</translation>
</message>
<message>
  <source>The {role} layer has a filter, and only the features that pass it are used: {filter}</source>
  <translation>Der Layer ({role}) hat einen Filter; verwendet werden nur die Objekte, die ihn erfüllen: {filter}</translation>
</message>
<message>
  <source>Metres</source>
  <translation>Meter</translation>
</message>
<message>
  <source>International feet</source>
  <translation>Internationale Fuß</translation>
</message>
<message>
  <source>US survey feet</source>
  <translation>US-Vermessungsfuß</translation>
</message>
<message>
  <source>Millimetres</source>
  <translation>Millimeter</translation>
</message>
<message>
  <source>Centimetres</source>
  <translation>Zentimeter</translation>
</message>
<message>
  <source>Kilometres</source>
  <translation>Kilometer</translation>
</message>
<message>
  <source>Inches</source>
  <translation>Zoll</translation>
</message>
<message>
  <source>Unknown</source>
  <translation>Unbekannt</translation>
</message>
<message>
  <source>The ids to leave out include {ids}, which are not among the common points. Check their spelling.</source>
  <translation>Unter den auszulassenden IDs sind {ids}, die nicht zu den Passpunkten gehören. Prüfen Sie die Schreibweise.</translation>
</message>
<message>
  <source>The expression {expression} ({parameter}) fails: {reason}. Correct it; text goes in single quotes.</source>
  <translation>Der Ausdruck {expression} ({parameter}) schlägt fehl: {reason}. Korrigieren Sie ihn; Text steht in einfachen Anführungszeichen.</translation>
</message>
<message>
  <source>{path} cannot be read as a spreadsheet. Open it and save it again, or save it as CSV.</source>
  <translation>{path} lässt sich nicht als Tabellendokument lesen. Öffnen und speichern Sie die Datei erneut, oder speichern Sie sie als CSV.</translation>
</message>
<message>
  <source>up</source>
  <translation>nach oben</translation>
</message>
<message>
  <source>down</source>
  <translation>nach unten</translation>
</message>
<message>
  <source>Height error when left out, up to {size}</source>
  <translation>Höhenfehler bei Auslassung, bis {size}</translation>
</message>
<message>
  <source>The stations lie outside the CRS for the output. Choose another, and check the control.</source>
  <translation>Die Stationen liegen außerhalb des KBS für die Ausgabe. Wählen Sie ein anderes und prüfen Sie die Festpunkte.</translation>
</message>
<message>
  <source>used</source>
  <translation>verwendet</translation>
</message>
<message>
  <source>large residual, still used</source>
  <translation>große Verbesserung, dennoch verwendet</translation>
</message>
<message>
  <source>down-weighted</source>
  <translation>herabgewichtet</translation>
</message>
<message>
  <source>rejected</source>
  <translation>verworfen</translation>
</message>
<message>
  <source>held fixed</source>
  <translation>festgehalten</translation>
</message>
<message>
  <source>adjusted</source>
  <translation>ausgeglichen</translation>
</message>
<message>
  <source>Standard error ellipses, exaggerated {factor} times</source>
  <translation>Standardfehlerellipsen, {factor}-fach vergrößert</translation>
</message>
<message>
  <source>Perhaps a network of its own</source>
  <translation>Vielleicht ein eigenes Netz</translation>
</message>
<message>
  <source>Horizontal residual</source>
  <translation>Restklaffung in der Lage</translation>
</message>
<message>
  <source>Arrows exaggerated {factor} times</source>
  <translation>Pfeile {factor}-fach vergrößert</translation>
</message>
<message>
  <source>{title}; the longest are cut short</source>
  <translation>{title}; die längsten sind gekürzt</translation>
</message>
<message>
  <source>Gap between the separate fits</source>
  <translation>Klaffung zwischen den Einzeleinpassungen</translation>
</message>
<message>
  <source>Gap in the block</source>
  <translation>Klaffung im Block</translation>
</message>
<message>
  <source>The largest is {size}</source>
  <translation>Der größte Wert ist {size}</translation>
</message>
<message>
  <source>Correction, up to {size}</source>
  <translation>Korrektur, bis zu {size}</translation>
</message>
<message>
  <source>Expected error; measure more points where it is dark</source>
  <translation>Erwarteter Fehler; messen Sie in den dunklen Bereichen weitere Punkte</translation>
</message>
<message>
  <source>Height residual, up to {size}</source>
  <translation>Restklaffung in der Höhe, bis {size}</translation>
</message>
<message>
  <source>{date}: moved from {source} to {target} with the fit {name}.</source>
  <translation>{date}: von {source} nach {target} mit der Einpassung {name} transformiert.</translation>
</message>
<message>
  <source>{date}: moved with the fit {name}, which changes heights only.</source>
  <translation>{date}: mit der Einpassung {name} transformiert, die nur Höhen ändert.</translation>
</message>
<message>
  <source>Another fit has changed these heights before, so they may now be changed twice: {line}</source>
  <translation>Eine andere Einpassung hat diese Höhen schon geändert, sie sind jetzt also womöglich doppelt geändert: {line}</translation>
</message>
<message>
  <source>The layer already lies in the other system, and would be moved twice. Check the direction.</source>
  <translation>Der Layer liegt schon im anderen System und würde doppelt verschoben. Prüfen Sie die Richtung.</translation>
</message>
<message>
  <source>The layer's CRS is {crs}, which it is to be moved to, so it may have been moved already. If that CRS is wrong, assign the right one.</source>
  <translation>Das KBS des Layers ist {crs}, in das er transformiert werden soll; er kann also schon transformiert sein. Ist dieses KBS falsch, weisen Sie das richtige zu.</translation>
</message>
<message>
  <source>The layer has been moved already, and would be moved twice. Its history says: {line}</source>
  <translation>Der Layer wurde schon transformiert und würde doppelt verschoben. Sein Verlauf sagt: {line}</translation>
</message>
<message>
  <source>Of the drawing, the texts, points, lines and areas were kept, with their colours. Blocks were exploded, arcs became short lines, hatches became solid and hidden layers visible. Images and other data were not kept.</source>
  <translation>Von der Zeichnung wurden Texte, Punkte, Linien und Flächen mit ihren Farben übernommen. Blöcke wurden aufgelöst, Bögen zu kurzen Linien, Schraffuren vollflächig und verborgene Layer sichtbar. Bilder und andere Daten wurden nicht übernommen.</translation>
</message>
<message>
  <source>DatumFit does not move this kind of file. Keep it.</source>
  <translation>DatumFit transformiert diese Art von Datei nicht. Bewahren Sie sie auf.</translation>
</message>
<message>
  <source>No vector layer to move was found in {path}. Check the path and the direction.</source>
  <translation>In {path} wurde kein zu transformierender Vektorlayer gefunden. Prüfen Sie den Pfad und die Richtung.</translation>
</message>
<message>
  <source>The file holds QGIS projects, which were copied. They still open the old data.</source>
  <translation>Die Datei enthält QGIS-Projekte, die kopiert wurden. Sie öffnen weiterhin die alten Daten.</translation>
</message>
<message>
  <source>These views, indexes or triggers were not kept, since their names are taken: {names}.</source>
  <translation>Diese Sichten, Indizes oder Trigger wurden nicht übernommen, da ihre Namen vergeben sind: {names}.</translation>
</message>
<message>
  <source>The layer reaches {distance} km from the benchmarks, and this fit moves heights only. If the layer is in a local grid, give 'Fit heights' the horizontal fit too. Otherwise clip the layer.</source>
  <translation>Der Layer reicht {distance} km weit von den Höhenfestpunkten, und diese Einpassung ändert nur Höhen. Liegt er in einem lokalen System, geben Sie „Höhen einpassen“ auch die Lageeinpassung. Schneiden Sie ihn sonst zu.</translation>
</message>
<message>
  <source>The field {field} holds whole numbers, which cannot take the change. Copy it to a decimal field.</source>
  <translation>Das Feld {field} enthält ganze Zahlen, die die Änderung nicht aufnehmen können. Kopieren Sie es in ein Dezimalfeld.</translation>
</message>
<message>
  <source>The heights in these fields were changed: {fields}.</source>
  <translation>Die Höhen in diesen Feldern wurden geändert: {fields}.</translation>
</message>
<message>
  <source>Along some features the change of height departs by up to {spread} from its mean, which their fields got. Split long features to make that less.</source>
  <translation>Entlang einiger Objekte weicht die Höhenänderung um bis zu {spread} von ihrem Mittel ab, das ihre Felder erhielten. Teilen Sie lange Objekte, um das zu verringern.</translation>
</message>
<message>
  <source>Some heights ({count}) were left as they are, since they are no numbers or have no geometry.</source>
  <translation>Einige Höhen ({count}) blieben unverändert, da sie keine Zahlen sind oder keine Geometrie haben.</translation>
</message>
<message>
  <source>The table has no geometry, so these heights are still the old ones: {fields}.</source>
  <translation>Die Tabelle hat keine Geometrie, daher sind diese Höhen noch die alten: {fields}.</translation>
</message>
<message>
  <source>The raster reaches beyond the fit of heights. Clip it to the area first.</source>
  <translation>Das Raster reicht über die Höheneinpassung hinaus. Schneiden Sie es zuerst auf das Gebiet zu.</translation>
</message>
<message>
  <source>A geometry is damaged, or is a TIN or a surface that QGIS cannot read. Move that layer out first.</source>
  <translation>Eine Geometrie ist beschädigt oder ein TIN oder eine Oberfläche, die QGIS nicht lesen kann. Nehmen Sie diesen Layer zuerst heraus.</translation>
</message>
<message>
  <source>No CRS can describe this grid, so the result has none.</source>
  <translation>Kein KBS kann dieses System beschreiben, daher hat das Ergebnis keines.</translation>
</message>
<message>
  <source>QGIS can place the result on other maps only once this transformation is registered.</source>
  <translation>QGIS kann das Ergebnis erst dann lagerichtig in anderen Karten zeigen, wenn diese Transformation registriert ist.</translation>
</message>
<message>
  <source>The correction bends straight lines by up to {bend}, but only their vertices were moved. Where a line or a corner meets another between its vertices, a gap opens. Set 'Longest segment' (DENSIFY) to shrink it.</source>
  <translation>Die Korrektur krümmt gerade Linien um bis zu {bend}, verschoben wurden aber nur ihre Stützpunkte. Wo eine Linie oder Ecke zwischen den Stützpunkten auf eine andere trifft, entsteht eine Lücke. Setzen Sie „Längstes Segment“ (DENSIFY), um sie zu verkleinern.</translation>
</message>
<message>
  <source>The layer mixes points, lines and polygons, and QGIS draws one kind in a layer. Add each kind as a layer of its own.</source>
  <translation>Der Layer mischt Punkte, Linien und Flächen, und QGIS zeichnet je Layer eine Art. Fügen Sie jede Art als eigenen Layer hinzu.</translation>
</message>
<message>
  <source>{count} features have no geometry, and were copied as they are.</source>
  <translation>{count} Objekte haben keine Geometrie und wurden unverändert kopiert.</translation>
</message>
<message>
  <source>Some geometries have no Z, which was taken as zero.</source>
  <translation>Einige Geometrien haben kein Z; dafür wurde null angenommen.</translation>
</message>
<message>
  <source>{outside} of the {count} features reach outside the area of validity, where the accuracy is unknown. If that is most of them, check the direction and the layer.</source>
  <translation>{outside} der {count} Objekte liegen ganz oder teilweise außerhalb des Gültigkeitsbereichs, wo die Genauigkeit unbekannt ist. Betrifft das die meisten, prüfen Sie die Richtung und den Layer.</translation>
</message>
<message>
  <source>Z was transformed. Some vertices ({count}) had exactly 0, which may have meant unknown.</source>
  <translation>Z wurde transformiert. Einige Stützpunkte ({count}) hatten genau 0, was unbekannt bedeutet haben kann.</translation>
</message>
<message>
  <source>Z was transformed to the other height system.</source>
  <translation>Z wurde in das andere Höhensystem transformiert.</translation>
</message>
<message>
  <source>Z was not changed. Heights in attributes change only if they are named (HEIGHT_FIELDS).</source>
  <translation>Z wurde nicht geändert. Höhen in Attributen ändern sich nur, wenn sie genannt werden (HEIGHT_FIELDS).</translation>
</message>
<message>
  <source>Z was transformed as a height above the ellipsoid. If it is a height above the sea, set Z values to 'Keep'.</source>
  <translation>Z wurde als Höhe über dem Ellipsoid transformiert. Ist es eine Höhe über dem Meer, stellen Sie „Z-Werte“ auf „Beibehalten“.</translation>
</message>
<message>
  <source>This fit was not made to heights, so Z is not brought to another height system. Use 'Fit heights'.</source>
  <translation>Diese Einpassung wurde nicht an Höhen vorgenommen, daher kommt Z in kein anderes Höhensystem. Verwenden Sie „Höhen einpassen“.</translation>
</message>
<message>
  <source>The layer is in {layer}, but in this direction the transformation starts from {source}. Check the direction. If the layer's CRS is wrong, assign the right one; otherwise reproject the layer first.</source>
  <translation>Der Layer liegt in {layer} vor, die Transformation geht in dieser Richtung aber von {source} aus. Prüfen Sie die Richtung. Ist das KBS des Layers falsch, weisen Sie das richtige zu; andernfalls reprojizieren Sie den Layer zuerst.</translation>
</message>
<message>
  <source>The layer was first converted from {layer} to {source}, which has the same datum.</source>
  <translation>Der Layer wurde zuerst von {layer} in {source} umgerechnet, das dasselbe Datum hat.</translation>
</message>
<message>
  <source>Feature {feature} cannot be transformed: its vertex at {x:.12g}, {y:.12g} lies beyond the reach of the transformation. Nothing was written. Check the direction and the layer, or correct that feature.</source>
  <translation>Objekt {feature} kann nicht transformiert werden: Sein Stützpunkt bei {x:.12g}, {y:.12g} liegt außerhalb der Reichweite der Transformation. Es wurde nichts geschrieben. Prüfen Sie die Richtung und den Layer, oder korrigieren Sie dieses Objekt.</translation>
</message>
<message>
  <source>Left out. {reason}</source>
  <translation>Ausgelassen. {reason}</translation>
</message>
<message>
  <source>These fields hold directions, label positions or text sizes, and were moved too: {fields}.</source>
  <translation>Diese Felder enthalten Richtungen, Beschriftungspositionen oder Textgrößen und wurden mit transformiert: {fields}.</translation>
</message>
<message>
  <source>The style turns or places things by {expressions}, which was left as it is. Name a field that holds a direction under 'Fields with directions'.</source>
  <translation>Der Stil dreht oder platziert nach {expressions}, was unverändert blieb. Nennen Sie ein Feld mit einer Richtung unter „Felder mit Richtungen“.</translation>
</message>
<message>
  <source>To change heights, give a fit that has them, and a raster with one band and no palette.</source>
  <translation>Um Höhen zu ändern, geben Sie eine Einpassung mit Höhen und ein Raster mit einem Kanal ohne Palette an.</translation>
</message>
<message>
  <source>The cells were transformed to the other height system.</source>
  <translation>Die Zellen wurden in das andere Höhensystem transformiert.</translation>
</message>
<message>
  <source>This fit moves heights only. For a terrain model, use 'Transform raster' with 'The cells are heights'.</source>
  <translation>Diese Einpassung ändert nur Höhen. Für ein Geländemodell verwenden Sie „Raster transformieren“ mit „Die Zellen sind Höhen“.</translation>
</message>
<message>
  <source>The raster has a palette, whose numbers cannot be mixed, so the nearest neighbour was taken.</source>
  <translation>Das Raster hat eine Palette, deren Nummern sich nicht mischen lassen, daher wurde der nächste Nachbar verwendet.</translation>
</message>
<message>
  <source>GDAL could not move the raster: {reason}</source>
  <translation>GDAL konnte das Raster nicht transformieren: {reason}</translation>
</message>
<message>
  <source>A raster needs a file that GDAL reads, and a transformation with a reference CRS.</source>
  <translation>Für ein Raster sind eine Datei, die GDAL lesen kann, und eine Transformation mit Referenz-KBS nötig.</translation>
</message>
<message>
  <source>The raster is in {layer}, but in this direction the transformation starts from {source}. Check both.</source>
  <translation>Das Raster liegt in {layer} vor, die Transformation geht in dieser Richtung aber von {source} aus. Prüfen Sie beides.</translation>
</message>
<message>
  <source>The raster is not georeferenced, and the fit's local points do not lie on it. Pick points on it with the Georeferencer, import them, and fit to those.</source>
  <translation>Das Raster ist nicht georeferenziert, und die lokalen Punkte der Einpassung liegen nicht darauf. Wählen Sie mit der Georeferenzierung Punkte darauf, importieren Sie sie und passen Sie damit ein.</translation>
</message>
<message>
  <source>The raster is not georeferenced, so its columns and rows were taken as the local grid.</source>
  <translation>Das Raster ist nicht georeferenziert, daher wurden seine Spalten und Zeilen als lokales System genommen.</translation>
</message>
<message>
  <source>The file has several pages, and only the first was moved.</source>
  <translation>Die Datei hat mehrere Seiten, und nur die erste wurde transformiert.</translation>
</message>
<message>
  <source>The raster reaches outside the area of validity, where the accuracy is unknown.</source>
  <translation>Das Raster reicht über den Gültigkeitsbereich hinaus; dort ist die Genauigkeit unbekannt.</translation>
</message>
<message>
  <source>The raster's cells were not changed. If they are heights, move it with 'Transform raster' and tick 'The cells are heights'.</source>
  <translation>Die Zellen des Rasters wurden nicht geändert. Sind es Höhen, verwenden Sie „Raster transformieren“ mit „Die Zellen sind Höhen“.</translation>
</message>
<message>
  <source>The schema {name} has no tables. Check its name.</source>
  <translation>Das Schema {name} hat keine Tabellen. Prüfen Sie den Namen.</translation>
</message>
<message>
  <source>The schema {name} exists, and is never replaced. Choose another name.</source>
  <translation>Das Schema {name} existiert und wird nie ersetzt. Wählen Sie einen anderen Namen.</translation>
</message>
<message>
  <source>These were not copied or not moved, so keep the old schema until you have seen to them: {names}.</source>
  <translation>Diese wurden nicht kopiert oder nicht transformiert; behalten Sie das alte Schema, bis Sie sich darum gekümmert haben: {names}.</translation>
</message>
<message>
  <source>Copied as it is. {reason}</source>
  <translation>Unverändert kopiert. {reason}</translation>
</message>
<message>
  <source>The column {name} mixes the SRIDs {srids}. Bring it to one of them first.</source>
  <translation>Die Spalte {name} mischt die SRIDs {srids}. Bringen Sie sie zuerst auf eine davon.</translation>
</message>
<message>
  <source>Its indexes, triggers, views' definitions and rules between tables were not kept.</source>
  <translation>Ihre Indizes, Trigger, Sichtdefinitionen und Regeln zwischen Tabellen wurden nicht übernommen.</translation>
</message>
<message>
  <source>{name} has more than one geometry column, and only the first was kept.</source>
  <translation>{name} hat mehr als eine Geometriespalte, und nur die erste wurde übernommen.</translation>
</message>
<message>
  <source>Reads points from a text list with any common separator, decimal mark and encoding, from a spreadsheet (.xlsx, .ods), or from KOF, Leica GSI, LandXML or SBG (.geo, .pxy). A list with both systems, an ArcGIS link table and a Georeferencer .points file give both layers of a fit.
The log says how the columns were read and what was assumed.</source>
  <translation>Liest Punkte aus einer Textliste mit beliebigem üblichem Trennzeichen, Dezimalzeichen und Kodierung, aus einem Tabellendokument (.xlsx, .ods) oder aus KOF, Leica GSI, LandXML oder SBG (.geo, .pxy). Eine Liste mit beiden Systemen, eine ArcGIS-Linktabelle und eine .points-Datei der Georeferenzierung ergeben beide Layer einer Einpassung.
Das Protokoll nennt, wie die Spalten gelesen wurden und was angenommen wurde.</translation>
</message>
<message>
  <source>Import coordinate list</source>
  <translation>Koordinatenliste importieren</translation>
</message>
<message>
  <source>csv,text,excel,kof,gsi,landxml,survey,points,georeferencer,gcp,links,read</source>
  <translation>csv,text,excel,kof,gsi,landxml,vermessung,punkte,georeferenzierung,passpunkte,verknüpfungen,lesen</translation>
</message>
<message>
  <source>Coordinate list</source>
  <translation>Koordinatenliste</translation>
</message>
<message>
  <source>A text list, a spreadsheet or a survey file.</source>
  <translation>Eine Textliste, ein Tabellendokument oder eine Vermessungsdatei.</translation>
</message>
<message>
  <source>CRS of the list</source>
  <translation>KBS der Liste</translation>
</message>
<message>
  <source>Leave it empty for a local grid. Of two systems, give the reference one.</source>
  <translation>Für ein lokales Netz leer lassen. Bei zwei Systemen das Referenzsystem angeben.</translation>
</message>
<message>
  <source>Axis order</source>
  <translation>Achsenreihenfolge</translation>
</message>
<message>
  <source>Whether X, or the first coordinate, is east or north. Headings that say so themselves take precedence.</source>
  <translation>Ob X bzw. die erste Koordinate der Rechtswert oder der Hochwert ist. Überschriften, aus denen das hervorgeht, haben Vorrang.</translation>
</message>
<message>
  <source>East first (X is east)</source>
  <translation>Rechtswert zuerst (X ist Ost)</translation>
</message>
<message>
  <source>North first (X is north)</source>
  <translation>Hochwert zuerst (X ist Nord)</translation>
</message>
<message>
  <source>In order, as in: id, north, east, height. Or by heading, as in: east=lon_27, north=lat_27. A second system is local east and local north.</source>
  <translation>Der Reihe nach, etwa: id, north, east, height. Oder nach Überschrift, etwa: east=lon_27, north=lat_27. Ein zweites System ist local east und local north.</translation>
</message>
<message>
  <source>Columns</source>
  <translation>Spalten</translation>
</message>
<message>
  <source>Sheet</source>
  <translation>Tabellenblatt</translation>
</message>
<message>
  <source>Of a spreadsheet. Leave it empty for the first with numbers.</source>
  <translation>Eines Tabellendokuments. Leer lassen für das erste mit Zahlen.</translation>
</message>
<message>
  <source>Points</source>
  <translation>Punkte</translation>
</message>
<message>
  <source>Of a list with two systems, the reference points.</source>
  <translation>Bei einer Liste mit zwei Systemen die Referenzpunkte.</translation>
</message>
<message>
  <source>Only a list with two systems gives this layer.</source>
  <translation>Nur eine Liste mit zwei Systemen ergibt diesen Layer.</translation>
</message>
<message>
  <source>Number of points</source>
  <translation>Anzahl der Punkte</translation>
</message>
<message>
  <source>{name}, local</source>
  <translation>{name}, lokal</translation>
</message>
<message>
  <source>Give the second output (OUTPUT_LOCAL) too, to get the local points.</source>
  <translation>Geben Sie auch die zweite Ausgabe (OUTPUT_LOCAL) an, um die lokalen Punkte zu erhalten.</translation>
</message>
<message>
  <source>The fit {name} in this project</source>
  <translation>Die Einpassung {name} in diesem Projekt</translation>
</message>
<message>
  <source>In this QGIS, layers in {name} lie {difference} from where the project's own fit puts them. Run 'Register transformation' with that fit, and assign the new CRS to them.</source>
  <translation>In diesem QGIS liegen Layer in {name} {difference} von dort, wo die Einpassung des Projekts sie hinlegt. Führen Sie „Transformation registrieren“ mit dieser Einpassung aus und weisen Sie ihnen das neue KBS zu.</translation>
</message>
<message>
  <source>The operation that you chose between {reference} and {third} does not apply to {name}, so there its layers lie {difference} from those in {reference}. Choose the same datum shift for {name} too (Project Properties, Transformations), or work in {reference}.</source>
  <translation>Die Operation, die Sie zwischen {reference} und {third} gewählt haben, gilt nicht für {name}; dort liegen dessen Layer daher {difference} von denen in {reference}. Wählen Sie denselben Datumsübergang auch für {name} (Projekteigenschaften, Transformationen), oder arbeiten Sie in {reference}.</translation>
</message>
<message>
  <source>In {third}, layers in {name} lie {difference} from those in {reference}, since PROJ takes another way for them. Work in {reference}, and reproject to it first.</source>
  <translation>In {third} liegen Layer in {name} {difference} von denen in {reference}, da PROJ für sie einen anderen Weg nimmt. Arbeiten Sie in {reference} und reprojizieren Sie zuerst dorthin.</translation>
</message>
<message>
  <source>The registration was undone: QGIS moved the common points up to {difference} away from the fit, and the limit is {limit}. Look for a coordinate operation that overrides it (Project Properties, Transformations).</source>
  <translation>Die Registrierung wurde rückgängig gemacht: In QGIS wichen die Passpunkte um bis zu {difference} von der Einpassung ab, zulässig sind {limit}. Suchen Sie nach einer Koordinatenoperation, die Vorrang hat (Projekteigenschaften, Transformationen).</translation>
</message>
<message>
  <source>the project</source>
  <translation>das Projekt</translation>
</message>
<message>
  <source>QGIS cannot place {layers}: the correction {file} is missing. Ask whoever made the fit for its transformation file, and give that to 'Register transformation'. Reproject nothing until then.</source>
  <translation>QGIS kann {layers} nicht platzieren: Die Korrektur {file} fehlt. Bitten Sie den Urheber der Einpassung um die Transformationsdatei und übergeben Sie diese an „Transformation registrieren“. Reprojizieren Sie bis dahin nichts.</translation>
</message>
<message>
  <source>Register transformation</source>
  <translation>Transformation registrieren</translation>
</message>
<message>
  <source>A CRS from an earlier DatumFit can put layers far from their place: {names}. Repair it first.</source>
  <translation>Ein KBS aus einem früheren DatumFit kann Layer weit von ihrer Lage entfernt darstellen: {names}. Reparieren Sie es zuerst.</translation>
</message>
<message>
  <source>A CRS from an earlier DatumFit gives no areas, and can be metres off on another datum: {names}.</source>
  <translation>Ein KBS aus einem früheren DatumFit liefert keine Flächen und kann in einem anderen Datum um Meter abweichen: {names}.</translation>
</message>
<message>
  <source>Repair fitted CRSs</source>
  <translation>Eingepasste KBS reparieren</translation>
</message>
<message>
  <source>This project was saved with another fit called {name} than the one that you have registered, and keeps it for {layers}.</source>
  <translation>Dieses Projekt wurde mit einer anderen Einpassung namens {name} gespeichert als der, die Sie registriert haben, und behält sie für {layers}.</translation>
</message>
<message>
  <source>Use the registered fit</source>
  <translation>Registrierte verwenden</translation>
</message>
<message>
  <source>The two differ by up to {distance}.</source>
  <translation>Die beiden weichen um bis zu {distance} voneinander ab.</translation>
</message>
<message>
  <source>Apply it to this CRS too</source>
  <translation>Auch hier anwenden</translation>
</message>
<message>
  <source>Cannot write {path} in your QGIS profile. Check that it is writable, and that the disk is not full.</source>
  <translation>{path} in Ihrem QGIS-Profil kann nicht geschrieben werden. Prüfen Sie die Schreibrechte und ob der Datenträger voll ist.</translation>
</message>
<message>
  <source>The list of registered fits, {path}, is damaged: {reason}. Delete it, and register the files in {folder} again.</source>
  <translation>Die Liste der registrierten Einpassungen, {path}, ist beschädigt: {reason}. Löschen Sie sie und registrieren Sie die Dateien in {folder} erneut.</translation>
</message>
<message>
  <source>No fit called {name} is kept. A fit is kept when it is registered, so register its transformation file, or give the file. These are kept: {names}.</source>
  <translation>Es wird keine Einpassung namens {name} aufbewahrt. Das geschieht beim Registrieren; registrieren Sie also ihre Transformationsdatei, oder geben Sie die Datei an. Aufbewahrt werden: {names}.</translation>
</message>
<message>
  <source>nothing</source>
  <translation>nichts</translation>
</message>
<message>
  <source>This run used the {name} that is registered in your profile. The project's own differs: it is {other}.</source>
  <translation>Dieser Lauf hat {name} aus Ihrem Profil verwendet. Die Einpassung des Projekts weicht davon ab: Sie heißt {other}.</translation>
</message>
<message>
  <source>This file is not the fit that is registered as {name}, and that QGIS reprojects with. If that one is a later refit, choose it by its name (FIT) in place of the file.</source>
  <translation>Diese Datei ist nicht die Einpassung, die als {name} registriert ist und mit der QGIS reprojiziert. Ist jene neuer, wählen Sie sie über ihren Namen (FIT) anstelle der Datei.</translation>
</message>
<message>
  <source>the user CRS</source>
  <translation>das Benutzer-KBS</translation>
</message>
<message>
  <source>the default coordinate operation</source>
  <translation>die als Vorgabe gesetzte Koordinatenoperation</translation>
</message>
<message>
  <source>the project's coordinate operation</source>
  <translation>die Koordinatenoperation des Projekts</translation>
</message>
<message>
  <source>DatumFit has registered nothing called {name}, and leaves other CRSs alone. It has registered: {names}.</source>
  <translation>DatumFit hat nichts unter dem Namen {name} registriert und lässt andere KBS unberührt. Registriert hat es: {names}.</translation>
</message>
<message>
  <source>the name of the kept fit</source>
  <translation>der Name der aufbewahrten Einpassung</translation>
</message>
<message>
  <source>{name} is the name of a horizontal fit. Add the heights to that fit, or choose another name.</source>
  <translation>{name} ist der Name einer Lageeinpassung. Fügen Sie die Höhen dieser hinzu, oder wählen Sie einen anderen Namen.</translation>
</message>
<message>
  <source>Next: choose {name} as the registered fit in 'Transform layer'.</source>
  <translation>Als Nächstes: Wählen Sie {name} als registrierte Einpassung in „Layer transformieren“.</translation>
</message>
<message>
  <source>The earlier {name} moved heights too, and this one does not. Add them again with 'Fit heights'.</source>
  <translation>Die frühere {name} änderte auch Höhen, diese nicht. Ergänzen Sie sie erneut mit „Höhen einpassen“.</translation>
</message>
<message>
  <source>Layers that had the earlier {name} move by up to {shift}.</source>
  <translation>Layer mit der früheren Einpassung {name} verschieben sich um bis zu {shift}.</translation>
</message>
<message>
  <source>Registered as the CRS {name} ({id}). QGIS reproduces the fit within {difference}.</source>
  <translation>Als KBS {name} ({id}) registriert. QGIS gibt die Einpassung auf {difference} genau wieder.</translation>
</message>
<message>
  <source>It replaces the earlier CRS of that name, and the open project follows. Files and other projects keep the earlier definition until you assign this one.</source>
  <translation>Es ersetzt das frühere KBS dieses Namens, und das offene Projekt folgt. Dateien und andere Projekte behalten die frühere Definition, bis Sie dieses zuweisen.</translation>
</message>
<message>
  <source>Next: assign {name} ({id}) to your local layers (right-click a layer, Layer CRS, Set Layer CRS, User Defined). Do not reproject them to it. QGIS then draws them in the right place.</source>
  <translation>Nächster Schritt: Weisen Sie Ihren lokalen Layern {name} ({id}) zu (Rechtsklick auf einen Layer, Layer-KBS, Layer-KBS setzen, Benutzerdefiniert). Reprojizieren Sie die Layer nicht in dieses KBS. Nach dem Zuweisen zeichnet QGIS sie an der richtigen Stelle.</translation>
</message>
<message>
  <source>Next: save the project. Its layers in {name} have followed the new fit.</source>
  <translation>Nächster Schritt: Speichern Sie das Projekt. Seine Layer in {name} sind der neuen Einpassung gefolgt.</translation>
</message>
<message>
  <source>A GeoPackage keeps this CRS. A shapefile, GeoJSON or CSV file drops it without a word.</source>
  <translation>Ein GeoPackage behält dieses KBS. Ein Shapefile, eine GeoJSON- oder eine CSV-Datei verwirft es ohne Meldung.</translation>
</message>
<message>
  <source>A shapefile or a GeoPackage keeps this CRS without its area of use, by which PROJ picks the shift to another datum. Send the project with the files, or have the receiver register the fit.</source>
  <translation>Ein Shapefile oder GeoPackage speichert dieses KBS ohne sein Anwendungsgebiet, nach dem PROJ den Übergang in ein anderes Datum wählt. Senden Sie das Projekt mit, oder lassen Sie den Empfänger die Einpassung registrieren.</translation>
</message>
<message>
  <source>The fit is kept in your profile and in each project that uses it. Other algorithms take it as {name}.</source>
  <translation>Die Einpassung wird in Ihrem Profil und in jedem Projekt aufbewahrt, das sie verwendet. Andere Algorithmen nehmen sie als {name} an.</translation>
</message>
<message>
  <source>The fit is kept in your profile. Other algorithms take it as {name}.</source>
  <translation>Die Einpassung wird in Ihrem Profil aufbewahrt. Andere Algorithmen nehmen sie als {name}.</translation>
</message>
<message>
  <source>The correction travels with a project, to anyone who has DatumFit. With a layer file alone, send the transformation file too.</source>
  <translation>Die Korrektur gelangt mit einem Projekt zu jedem, der DatumFit hat. Senden Sie zu einer einzelnen Layerdatei auch die Transformationsdatei.</translation>
</message>
<message>
  <source>A coordinate operation needs two different CRSs that are the layers' true ones, with east first. Use a plane or projection fit to get a CRS for the local grid.</source>
  <translation>Eine Koordinatenoperation braucht zwei verschiedene KBS, die die wahren der Layer sind, mit Ost zuerst. Verwenden Sie eine ebene Einpassung oder eine Projektionsanpassung, um ein KBS für das lokale System zu erhalten.</translation>
</message>
<message>
  <source>Registered as the coordinate operation between {reference} and {local}. QGIS reproduces the fit within {difference}.</source>
  <translation>Als Koordinatenoperation zwischen {reference} und {local} registriert. QGIS gibt die Einpassung auf {difference} genau wieder.</translation>
</message>
<message>
  <source>Outside QGIS Desktop the operation lasts for this run only. Set SAVE_DEFAULT to keep it.</source>
  <translation>Außerhalb von QGIS Desktop gilt die Operation nur für diesen Lauf. Setzen Sie SAVE_DEFAULT, um sie zu behalten.</translation>
</message>
<message>
  <source>Next: save the project. QGIS uses the fit between exactly these two CRSs, so give the project one of them; for any other CRS it uses its own operations.</source>
  <translation>Nächster Schritt: Speichern Sie das Projekt. QGIS verwendet die Einpassung nur zwischen genau diesen beiden KBS; geben Sie dem Projekt daher eines davon. Für jedes andere KBS verwendet QGIS seine eigenen Operationen.</translation>
</message>
<message>
  <source>QGIS keeps default operations only between CRSs that have an id. Save the layers' CRSs under Settings, Custom Projections, or register in the project alone.</source>
  <translation>QGIS speichert Operationen nur zwischen solchen KBS als Vorgabe, die eine ID haben. Speichern Sie die KBS der Layer unter Einstellungen, Benutzerprojektionen, oder registrieren Sie nur im Projekt.</translation>
</message>
<message>
  <source>New projects will use it too.</source>
  <translation>Auch neue Projekte werden sie verwenden.</translation>
</message>
<message>
  <source>It takes the place of the operation that you had chosen for this pair. Unregistering brings that one back.</source>
  <translation>Sie tritt an die Stelle der Operation, die Sie für dieses Paar gewählt hatten. Wenn Sie die Registrierung aufheben, gilt wieder die frühere.</translation>
</message>
<message>
  <source>The name {name} is empty or taken. Choose another.</source>
  <translation>Der Name {name} ist leer oder vergeben. Wählen Sie einen anderen.</translation>
</message>
<message>
  <source>Layers that were saved without the definition of {name} have it again.</source>
  <translation>Layer, die ohne die Definition von {name} gespeichert wurden, haben sie wieder.</translation>
</message>
<message>
  <source>{name} is repaired. It now reaches other CRSs as {reference} does.</source>
  <translation>{name} ist repariert. Es erreicht andere KBS jetzt so wie {reference}.</translation>
</message>
<message>
  <source>QGIS could not change its list of user CRSs, {path}. Check that the file is writable.</source>
  <translation>QGIS konnte seine Liste der Benutzer-KBS, {path}, nicht ändern. Prüfen Sie, ob die Datei beschreibbar ist.</translation>
</message>
<message>
  <source>Within sessions</source>
  <translation>Innerhalb der Sessions</translation>
</message>
<message>
  <source>Fixed solution</source>
  <translation>Fix-Lösung</translation>
</message>
<message>
  <source>Test ratio</source>
  <translation>Ratio-Wert</translation>
</message>
<message>
  <source>R.m.s.</source>
  <translation>RMS</translation>
</message>
<message>
  <source>Ambiguities</source>
  <translation>Mehrdeutigkeiten</translation>
</message>
<message>
  <source>Float against fix</source>
  <translation>Float gegen Fix</translation>
</message>
<message>
  <source>Duration</source>
  <translation>Dauer</translation>
</message>
<message>
  <source>Check of baselines</source>
  <translation>Prüfung der Basislinien</translation>
</message>
<message>
  <source>By the limits of Jivall (1991), unless they were changed.</source>
  <translation>Nach den Grenzwerten von Jivall (1991), sofern sie nicht geändert wurden.</translation>
</message>
<message>
  <source>Warnings</source>
  <translation>Warnungen</translation>
</message>
<message>
  <source>Check</source>
  <translation>Prüfung</translation>
</message>
<message>
  <source>Baseline</source>
  <translation>Basislinie</translation>
</message>
<message>
  <source>Within its session (mm)</source>
  <translation>Innerhalb ihrer Session (mm)</translation>
</message>
<message>
  <source>In millimetres, each with its limits for a warning and for rejection.</source>
  <translation>In Millimetern, jeweils mit der Warngrenze und der Verwerfungsgrenze.</translation>
</message>
<message>
  <source>North</source>
  <translation>Nord</translation>
</message>
<message>
  <source>East</source>
  <translation>Ost</translation>
</message>
<message>
  <source>Up</source>
  <translation>Höhe</translation>
</message>
<message>
  <source>The gaps at the borders go from {before} to {after} (r.m.s.).</source>
  <translation>Die Klaffungen an den Grenzen ändern sich von {before} auf {after} (RMS).</translation>
</message>
<message>
  <source>Notes</source>
  <translation>Hinweise</translation>
</message>
<message>
  <source>Gaps at the borders, in metres</source>
  <translation>Klaffungen an den Grenzen, in Metern</translation>
</message>
<message>
  <source>Border</source>
  <translation>Grenze</translation>
</message>
<message>
  <source>Ties</source>
  <translation>Verknüpfungspunkte</translation>
</message>
<message>
  <source>R.m.s. before</source>
  <translation>RMS vorher</translation>
</message>
<message>
  <source>R.m.s. after</source>
  <translation>RMS nachher</translation>
</message>
<message>
  <source>Largest before</source>
  <translation>Maximum vorher</translation>
</message>
<message>
  <source>Largest after</source>
  <translation>Maximum nachher</translation>
</message>
<message>
  <source>What the ties cost, as r.m.s. residuals in metres</source>
  <translation>Was die Verknüpfung kostet, als RMS der Restklaffungen in Metern</translation>
</message>
<message>
  <source>Municipality</source>
  <translation>Gemeinde</translation>
</message>
<message>
  <source>Common points used</source>
  <translation>Verwendete Passpunkte</translation>
</message>
<message>
  <source>By itself</source>
  <translation>Einzeln</translation>
</message>
<message>
  <source>In the block</source>
  <translation>Im Block</translation>
</message>
<message>
  <source>Registration</source>
  <translation>Registrierung</translation>
</message>
<message>
  <source>Heights: {model}</source>
  <translation>Höhen: {model}</translation>
</message>
<message>
  <source>Positions: {model}</source>
  <translation>Lage: {model}</translation>
</message>
<message>
  <source>Residual map</source>
  <translation>Karte der Restklaffungen</translation>
</message>
<message>
  <source>Parameters</source>
  <translation>Parameter</translation>
</message>
<message>
  <source>σ is the standard error. A shift refers to an origin that may lie far away, so its σ can be much larger than the error inside the area.</source>
  <translation>σ ist die Standardabweichung. Eine Verschiebung bezieht sich auf einen Ursprung, der weit entfernt liegen kann; ihr σ kann daher viel größer sein als der Fehler innerhalb des Gebiets.</translation>
</message>
<message>
  <source>PROJ pipelines</source>
  <translation>PROJ-Pipelines</translation>
</message>
<message>
  <source>East or longitude first, in each layer's own units. PROJ reproduces the fit within {difference} over the area.</source>
  <translation>Rechtswert oder Länge zuerst, in den Einheiten des jeweiligen Layers. PROJ gibt die Einpassung im ganzen Gebiet auf {difference} genau wieder.</translation>
</message>
<message>
  <source>To the local system</source>
  <translation>Ins lokale System</translation>
</message>
<message>
  <source>To the reference system</source>
  <translation>Ins Referenzsystem</translation>
</message>
<message>
  <source>The steps, with their r.m.s. residuals in metres</source>
  <translation>Die Schritte, mit dem RMS ihrer Restklaffungen in Metern</translation>
</message>
<message>
  <source>Leave-one-out</source>
  <translation>Kreuzvalidierung</translation>
</message>
<message>
  <source>The advised fit in full</source>
  <translation>Die empfohlene Einpassung im Einzelnen</translation>
</message>
<message>
  <source>Reference minus local height</source>
  <translation>Referenzhöhe minus lokale Höhe</translation>
</message>
<message>
  <source>Best place for one more point</source>
  <translation>Beste Stelle für einen weiteren Punkt</translation>
</message>
<message>
  <source>In metres. A residual is the local height that the fit gives minus the listed one. It is negative for a benchmark that has sunk since that was set. 'Leave-one-out' is the same when the benchmark has no say.</source>
  <translation>In Meter. Eine Restklaffung ist die lokale Höhe aus der Einpassung minus der angegebenen. Sie ist negativ bei einem Festpunkt, der seither abgesunken ist. „Kreuzvalidierung“ ist dasselbe, wenn der Festpunkt nicht mitwirkt.</translation>
</message>
<message>
  <source>Residual</source>
  <translation>Restklaffung</translation>
</message>
<message>
  <source>Remark</source>
  <translation>Bemerkung</translation>
</message>
<message>
  <source>Network adjustment</source>
  <translation>Netzausgleichung</translation>
</message>
<message>
  <source>What the baselines were changed by, to agree with the control.</source>
  <translation>Um diese Werte wurden die Basislinien geändert, damit sie zu den Festpunkten passen.</translation>
</message>
<message>
  <source>Scale and rotation</source>
  <translation>Maßstab und Drehung</translation>
</message>
<message>
  <source>Geocentric coordinates in metres; standard errors in millimetres, scaled by σ₀, and by {factor:.2f} for trivial baselines. Absolute ones (σ) are against the control, or in a free network against its centre; relative ones (Δ) against the neighbouring stations.</source>
  <translation>Geozentrische Koordinaten in Metern; Standardabweichungen in Millimetern, skaliert mit σ₀ und wegen trivialer Basislinien mit {factor:.2f}. Die absoluten (σ) beziehen sich auf die Festpunkte, in einem freien Netz auf dessen Schwerpunkt; die relativen (Δ) auf die benachbarten Stationen.</translation>
</message>
<message>
  <source>Station</source>
  <translation>Station</translation>
</message>
<message>
  <source>Residuals (v) in millimetres, adjusted minus observed; standardised residuals (w); redundancy numbers (r). The worst come first.</source>
  <translation>Verbesserungen (v) in Millimetern, ausgeglichen minus beobachtet; normierte Verbesserungen (w); Redundanzanteile (r). Die schlechtesten stehen oben.</translation>
</message>
<message>
  <source>The first {shown} of {count} rows are shown.</source>
  <translation>Angezeigt werden die ersten {shown} von {count} Zeilen.</translation>
</message>
<message>
  <source>Made with DatumFit {version} on {date}.</source>
  <translation>Erstellt mit DatumFit {version} am {date}.</translation>
</message>
<message>
  <source>Each arrow shows transformed minus given. North is up.</source>
  <translation>Jeder Pfeil zeigt transformiert minus gegeben. Norden ist oben.</translation>
</message>
<message>
  <source>With a correction, that is the error when the point is left out.</source>
  <translation>Bei einer Korrektur ist das der Fehler, wenn der Punkt ausgelassen wird.</translation>
</message>
<message>
  <source>The longest arrows are cut short.</source>
  <translation>Die längsten Pfeile sind gekürzt.</translation>
</message>
<message>
  <source>{shown} of the {count} points are drawn.</source>
  <translation>Gezeichnet sind {shown} der {count} Punkte.</translation>
</message>
<message>
  <source>Group {number}</source>
  <translation>Gruppe {number}</translation>
</message>
<message>
  <source>Parameter</source>
  <translation>Parameter</translation>
</message>
<message>
  <source>Unit</source>
  <translation>Einheit</translation>
</message>
<message>
  <source>Of the {count} points, the {shown} that are marked or fit worst are listed. The layer of residuals has all.</source>
  <translation>Von den {count} Punkten sind die {shown} aufgeführt, die markiert sind oder am schlechtesten passen. Der Layer der Restklaffungen enthält alle.</translation>
</message>
<message>
  <source>Horizontal residuals are within</source>
  <translation>Restklaffungen in der Lage liegen innerhalb von</translation>
</message>
<message>
  <source>p-value</source>
  <translation>p-Wert</translation>
</message>
<message>
  <source>Detectable</source>
  <translation>Aufdeckbar</translation>
</message>
<message>
  <source>Area of validity and check points</source>
  <translation>Gültigkeitsbereich und Kontrollpunkte</translation>
</message>
<message>
  <source>The transformation is valid in an area of {area:.10g} km², about {extent} across. Outside it the errors grow and nothing has checked them. Whoever enters the parameters in other software must get these corners, which surround the area, to the millimetre (Reit 2010, §6.3).</source>
  <translation>Die Transformation gilt in einem Gebiet von {area:.10g} km² mit etwa {extent} Ausdehnung. Außerhalb wachsen die Fehler, und sie sind dort ungeprüft. Wer die Parameter in andere Software eingibt, muss diese Eckpunkte, die das Gebiet umschließen, auf den Millimeter genau erhalten (Reit 2010, §6.3).</translation>
</message>
<message>
  <source>Corner</source>
  <translation>Ecke</translation>
</message>
<message>
  <source>South-west</source>
  <translation>Südwest</translation>
</message>
<message>
  <source>South-east</source>
  <translation>Südost</translation>
</message>
<message>
  <source>North-west</source>
  <translation>Nordwest</translation>
</message>
<message>
  <source>North-east</source>
  <translation>Nordost</translation>
</message>
<message>
  <source>Reference</source>
  <translation>Referenz</translation>
</message>
<message>
  <source>Local</source>
  <translation>Lokal</translation>
</message>
<message>
  <source>In metres, transformed minus given. 'Leave-one-out' is the horizontal error when the point has no say.</source>
  <translation>In Metern, transformiert minus gegeben. „Kreuzvalidierung“ ist der Lagefehler, wenn der Punkt selbst nicht mitwirkt.</translation>
</message>
<message>
  <source>In metres, transformed minus given, along the local system's axes. 'Leave-one-out' is the horizontal error when the point is kept out of the fit, and so the size of its blunder if it has one. 'w' is its largest standardised residual, and 'r' its smallest redundancy number. A point is suspect where its p-value is below {level:.1e}, which gives a false alarm in about {share:g} % of faultless sets, unless its neighbours are off in the same way. 'Detectable' is the smallest blunder that is found four times in five.</source>
  <translation>In Metern, transformiert minus gegeben, entlang der Achsen des lokalen Systems. „Kreuzvalidierung“ ist der Lagefehler, wenn der Punkt nicht in die Einpassung eingeht, und damit die Größe seines groben Fehlers, falls er einen hat. „w“ ist seine größte normierte Restklaffung und „r“ sein kleinster Redundanzanteil. Ein Punkt ist verdächtig, wenn sein p-Wert unter {level:.1e} liegt, es sei denn, seine Nachbarn weichen in gleicher Weise ab; diese Schwelle führt bei etwa {share:g} % der fehlerfreien Datensätze zu einem Fehlalarm. „Aufdeckbar“ ist der kleinste grobe Fehler, der in vier von fünf Fällen gefunden wird.</translation>
</message>
<message>
  <source>longitude</source>
  <translation>Länge</translation>
</message>
<message>
  <source>latitude</source>
  <translation>Breite</translation>
</message>
<message>
  <source>east</source>
  <translation>Rechtswert</translation>
</message>
<message>
  <source>north</source>
  <translation>Hochwert</translation>
</message>
<message>
  <source>height</source>
  <translation>Höhe</translation>
</message>
<message>
  <source>Points left out, or kept for checking</source>
  <translation>Ausgelassene oder zur Kontrolle zurückbehaltene Punkte</translation>
</message>
<message>
  <source>Error at a new place, r.m.s.</source>
  <translation>Fehler an einer neuen Stelle, RMS</translation>
</message>
<message>
  <source>Error at a new place, 95 %</source>
  <translation>Fehler an einer neuen Stelle, 95 %</translation>
</message>
<message>
  <source>Leave-one-out error, r.m.s.</source>
  <translation>Fehler der Kreuzvalidierung, RMS</translation>
</message>
<message>
  <source>Leave-one-out error, 95 %</source>
  <translation>Fehler der Kreuzvalidierung, 95 %</translation>
</message>
<message>
  <source>Error at the check points, r.m.s.</source>
  <translation>Fehler an den Kontrollpunkten, RMS</translation>
</message>
<message>
  <source>Residuals, horizontal r.m.s.</source>
  <translation>Restklaffungen, RMS Lage</translation>
</message>
<message>
  <source>Residuals, r.m.s. north</source>
  <translation>Restklaffungen, RMS Nord</translation>
</message>
<message>
  <source>Residuals, r.m.s. east</source>
  <translation>Restklaffungen, RMS Ost</translation>
</message>
<message>
  <source>Residuals, r.m.s. up</source>
  <translation>Restklaffungen, RMS Höhe</translation>
</message>
<message>
  <source>Standard error of unit weight, σ₀</source>
  <translation>Standardabweichung der Gewichtseinheit, σ₀</translation>
</message>
<message>
  <source>passed</source>
  <translation>bestanden</translation>
</message>
<message>
  <source>failed</source>
  <translation>nicht bestanden</translation>
</message>
<message>
  <source>Global test of σ₀ = 1, p-value</source>
  <translation>Globaltest auf σ₀ = 1, p-Wert</translation>
</message>
<message>
  <source>Accuracy</source>
  <translation>Genauigkeit</translation>
</message>
<message>
  <source>No a priori standard deviation was given, so there is no global test, and points are tested against each other.</source>
  <translation>Es wurde keine A-priori-Standardabweichung angegeben. Daher entfällt der Globaltest, und die Punkte werden gegeneinander getestet.</translation>
</message>
<message>
  <source>held</source>
  <translation>festgehalten</translation>
</message>
<message>
  <source>The files</source>
  <translation>Die Dateien</translation>
</message>
<message>
  <source>For QGIS with DatumFit</source>
  <translation>Für QGIS mit DatumFit</translation>
</message>
<message>
  <source>Give it to 'Register transformation' or 'Transform layer'.</source>
  <translation>Übergeben Sie die Datei an „Transformation registrieren“ oder „Layer transformieren“.</translation>
</message>
<message>
  <source>Check points</source>
  <translation>Kontrollpunkte</translation>
</message>
<message>
  <source>East or longitude first.</source>
  <translation>Rechtswert oder Länge zuerst.</translation>
</message>
<message>
  <source>Form</source>
  <translation>Form</translation>
</message>
<message>
  <source>File</source>
  <translation>Datei</translation>
</message>
<message>
  <source>New table</source>
  <translation>Neue Tabelle</translation>
</message>
<message>
  <source>Features</source>
  <translation>Objekte</translation>
</message>
<message>
  <source>Outside the area</source>
  <translation>Außerhalb des Bereichs</translation>
</message>
<message>
  <source>Fit, correct and transform</source>
  <translation>Einpassen, korrigieren und transformieren</translation>
</message>
<message>
  <source>Connect a GNSS network</source>
  <translation>GNSS-Netz anschließen</translation>
</message>
<message>
  <source>Adjusts the baselines free, shifts and projects the stations to the control's CRS, and connects them to the control points by a plane Helmert (Jivall 1991, §7.2). The control needs a projected CRS, and should have heights.</source>
  <translation>Gleicht die Basislinien frei aus, verschiebt und projiziert die Stationen in das KBS der Festpunkte und schließt sie mit einer ebenen Helmert-Transformation an die Festpunkte an (Jivall 1991, §7.2). Die Festpunkte brauchen ein projiziertes KBS und sollten Höhen haben.</translation>
</message>
<message>
  <source>Finds the best fit, corrects its residuals if that helps, and moves a local layer to the reference system. Read the report before you use the result.</source>
  <translation>Findet die beste Einpassung, verteilt ihre Restklaffungen, falls das hilft, und überführt einen lokalen Layer ins Referenzsystem. Lesen Sie den Bericht, bevor Sie das Ergebnis verwenden.</translation>
</message>
<message>
  <source>model,workflow</source>
  <translation>modell,arbeitsablauf</translation>
</message>
<message>
  <source>Models</source>
  <translation>Modelle</translation>
</message>
<message>
  <source>the coordinates in the view {name}</source>
  <translation>die Koordinaten in der Sicht {name}</translation>
</message>
<message>
  <source>{path} is a folder. Give the output a file name.</source>
  <translation>{path} ist ein Ordner. Geben Sie der Ausgabe einen Dateinamen.</translation>
</message>
<message>
  <source>Cannot write {path}: {reason}. Close the layer or program that has it open, or choose another name.</source>
  <translation>{path} kann nicht geschrieben werden: {reason}. Schließen Sie den Layer oder das Programm, in dem die Datei geöffnet ist, oder wählen Sie einen anderen Namen.</translation>
</message>
<message>
  <source>Cannot write {path}: {reason}. Check that there is room on the disk, or choose another place or format.</source>
  <translation>{path} kann nicht geschrieben werden: {reason}. Prüfen Sie, ob auf dem Datenträger Platz ist, oder wählen Sie einen anderen Ort oder ein anderes Format.</translation>
</message>
<message>
  <source>{path} cannot be read. Repair it, or move it out of the folder.</source>
  <translation>{path} kann nicht gelesen werden. Reparieren Sie die Datei, oder nehmen Sie sie aus dem Ordner.</translation>
</message>
<message>
  <source>The layer cannot be copied whole: {reason}. Its file may be damaged, or the disk full.</source>
  <translation>Der Layer lässt sich nicht vollständig kopieren: {reason}. Seine Datei kann beschädigt oder der Datenträger voll sein.</translation>
</message>
<message>
  <source>PostGIS does not know this CRS, so the table has SRID 0 and QGIS cannot place it. Run the SQL file from 'Export for other software' there, and give the table that SRID.</source>
  <translation>PostGIS kennt dieses KBS nicht, daher hat die Tabelle die SRID 0, und QGIS kann sie nicht verorten. Führen Sie dort die SQL-Datei aus „Für andere Software exportieren“ aus, und geben Sie der Tabelle diese SRID.</translation>
</message>
<message>
  <source>Cannot connect to the database {name}. Check the connection in the Data Source Manager.</source>
  <translation>Keine Verbindung zur Datenbank {name}. Prüfen Sie die Verbindung in der Datenquellenverwaltung.</translation>
</message>
<message>
  <source>The database refused, and nothing was changed in it: {reason}</source>
  <translation>Die Datenbank hat abgelehnt, und in ihr wurde nichts geändert: {reason}</translation>
</message>
<message>
  <source>only {found} of the {count} features could be read back</source>
  <translation>nur {found} der {count} Objekte ließen sich zurücklesen</translation>
</message>
<message>
  <source>{path} is cut short, so features would be missing. Fetch a whole copy of it.</source>
  <translation>{path} ist abgeschnitten, sodass Objekte fehlen würden. Besorgen Sie eine vollständige Kopie.</translation>
</message>
<message>
  <source>{path} does not say how its text is encoded. It was read as Windows-1252; check its å, ä and ö.</source>
  <translation>{path} gibt die Kodierung des Textes nicht an. Er wurde als Windows-1252 gelesen; prüfen Sie ä, ö und ü.</translation>
</message>
<message>
  <source>A feature would get more than {limit} new vertices. Allow longer segments.</source>
  <translation>Ein Objekt bekäme mehr als {limit} neue Stützpunkte. Lassen Sie längere Segmente zu.</translation>
</message>
<message>
  <source>Writes a folder to send to a colleague or a contractor: WKT2, PROJ pipelines, commands for cct and ogr2ogr, SQL for PostGIS, a .prj, the seven parameters, +towgs84 and a GTRANS file, with the check points and the area of validity.
Each form is run and compared with the fit. An approximate one is labelled so, and a useless one is withheld.</source>
  <translation>Schreibt einen Ordner zur Weitergabe an Kollegen oder Auftragnehmer: WKT2, PROJ-Pipelines, Befehle für cct und ogr2ogr, SQL für PostGIS, eine .prj-Datei, die sieben Parameter, +towgs84 und eine GTRANS-Datei, dazu die Kontrollpunkte und den Gültigkeitsbereich.
Jede Form wird durchgerechnet und mit der Einpassung verglichen. Eine Näherung wird als solche gekennzeichnet, eine unbrauchbare Form wird nicht ausgegeben.</translation>
</message>
<message>
  <source>Export for other software</source>
  <translation>Für andere Software exportieren</translation>
</message>
<message>
  <source>wkt,proj,prj,postgis,ogr2ogr,cct,towgs84,gtrans,arcgis,share</source>
  <translation>wkt,proj,prj,postgis,ogr2ogr,cct,towgs84,gtrans,arcgis,weitergeben</translation>
</message>
<message>
  <source>Leave it empty for the name in the file.</source>
  <translation>Leer lassen für den Namen in der Datei.</translation>
</message>
<message>
  <source>SRID for PostGIS</source>
  <translation>SRID für PostGIS</translation>
</message>
<message>
  <source>A number that is free in your database.</source>
  <translation>Eine Nummer, die in Ihrer Datenbank noch frei ist.</translation>
</message>
<message>
  <source>The files are named after the transformation; others there are left alone.</source>
  <translation>Die Dateien werden nach der Transformation benannt; andere Dateien im Ordner bleiben unberührt.</translation>
</message>
<message>
  <source>Folder</source>
  <translation>Ordner</translation>
</message>
<message>
  <source>NTv2 grid, from local to reference</source>
  <translation>NTv2-Gitter, vom lokalen System ins Referenzsystem</translation>
</message>
<message>
  <source>Horizontal positions only.</source>
  <translation>Nur für die Lage.</translation>
</message>
<message>
  <source>Writes a transformation file from parameters that you were given. Open the parts that you have, or paste a PROJ string. From the reference system they apply in this order: seven parameters, projection, plane step.
With check points in both systems, it finds the convention and the direction that they agree with (Reit 2010, §6.3).</source>
  <translation>Schreibt eine Transformationsdatei aus Parametern, die Sie erhalten haben. Öffnen Sie die Teile, die Sie haben, oder fügen Sie eine PROJ-Zeichenkette ein. Vom Referenzsystem aus gelten sie in dieser Reihenfolge: sieben Parameter, Projektion, ebener Schritt.
Mit Kontrollpunkten in beiden Systemen werden die Konvention und die Richtung gefunden, zu denen sie passen (Reit 2010, §6.3).</translation>
</message>
<message>
  <source>Transformation from given parameters</source>
  <translation>Transformation aus gegebenen Parametern</translation>
</message>
<message>
  <source>paper,published,enter,type,convention,check points</source>
  <translation>papier,veröffentlicht,eingeben,eintippen,konvention,kontrollpunkte</translation>
</message>
<message>
  <source>Reference CRS</source>
  <translation>Referenz-KBS</translation>
</message>
<message>
  <source>Leave it empty to take that of the reference check points.</source>
  <translation>Leer lassen, um das KBS der Referenz-Kontrollpunkte zu übernehmen.</translation>
</message>
<message>
  <source>Check points and area of validity</source>
  <translation>Kontrollpunkte und Gültigkeitsbereich</translation>
</message>
<message>
  <source>Leave it empty for the area of the check points, or else the reference CRS's area of use if that is narrower than 60°.</source>
  <translation>Leer lassen für das Gebiet der Kontrollpunkte, sonst für das Anwendungsgebiet des Referenz-KBS, wenn es schmaler als 60° ist.</translation>
</message>
<message>
  <source>Tolerance at a check point (m)</source>
  <translation>Toleranz an einem Kontrollpunkt (m)</translation>
</message>
<message>
  <source>Raise it for measured points.</source>
  <translation>Erhöhen Sie den Wert bei gemessenen Punkten.</translation>
</message>
<message>
  <source>Units and axes</source>
  <translation>Einheiten und Achsen</translation>
</message>
<message>
  <source>Of the false origin, the shifts and the origin. By default metres.</source>
  <translation>Der Zuschläge, der Verschiebungen und des Ursprungs. Standardmäßig Meter.</translation>
</message>
<message>
  <source>Unit of the given lengths</source>
  <translation>Einheit der angegebenen Längen</translation>
</message>
<message>
  <source>{crs} is not in metres, so the local grid may not be either. Under 'Units and axes', state the unit of the local coordinates (LOCAL_UNITS) and of the given lengths (LENGTH_UNITS).</source>
  <translation>{crs} ist nicht in Meter, das lokale Netz daher vielleicht auch nicht. Geben Sie unter „Einheiten und Achsen“ die Einheit der lokalen Koordinaten (LOCAL_UNITS) und der angegebenen Längen (LENGTH_UNITS) an.</translation>
</message>
<message>
  <source>One unit was taken as {length:.10g} m in the given lengths, and as {local:.10g} m in the local grid.</source>
  <translation>Eine Einheit wurde in den angegebenen Längen als {length:.10g} m und im lokalen Netz als {local:.10g} m genommen.</translation>
</message>
<message>
  <source>The reference check points are on another datum than the reference CRS. Make them agree.</source>
  <translation>Die Referenz-Kontrollpunkte haben ein anderes Datum als das Referenz-KBS. Bringen Sie beides in Übereinstimmung.</translation>
</message>
<message>
  <source>Choose the reference CRS.</source>
  <translation>Wählen Sie das Referenz-KBS.</translation>
</message>
<message>
  <source>Moves a GeoPackage, or a folder and its subfolders, into one new GeoPackage, with its tables, keys, styles and metadata. Rasters go into a folder beside it. Or moves a PostGIS schema into a new one beside it. The summary lists whatever was not moved or kept.
The inputs are not changed. If one layer fails, or you cancel, nothing is written.</source>
  <translation>Transformiert ein GeoPackage oder einen Ordner samt Unterordnern in ein neues GeoPackage, mit Tabellen, Schlüsseln, Stilen und Metadaten. Raster kommen in einen Ordner daneben. Oder transformiert ein PostGIS-Schema in ein neues daneben. Die Zusammenfassung nennt alles, was nicht transformiert oder übernommen wurde.
Die Eingaben bleiben unverändert. Scheitert ein Layer oder brechen Sie ab, wird nichts geschrieben.</translation>
</message>
<message>
  <source>Transform all layers</source>
  <translation>Alle Layer transformieren</translation>
</message>
<message>
  <source>migrate,municipality,geopackage,folder,batch</source>
  <translation>umstellen,migration,gemeinde,geopackage,ordner,stapel</translation>
</message>
<message>
  <source>Give one of a GeoPackage, a folder and a PostGIS database.</source>
  <translation>Geben Sie entweder ein GeoPackage, einen Ordner oder eine PostGIS-Datenbank an.</translation>
</message>
<message>
  <source>GeoPackage</source>
  <translation>GeoPackage</translation>
</message>
<message>
  <source>PostGIS database</source>
  <translation>PostGIS-Datenbank</translation>
</message>
<message>
  <source>Schema</source>
  <translation>Schema</translation>
</message>
<message>
  <source>It is not changed.</source>
  <translation>Es wird nicht verändert.</translation>
</message>
<message>
  <source>New schema</source>
  <translation>Neues Schema</translation>
</message>
<message>
  <source>It must not exist yet.</source>
  <translation>Es darf noch nicht existieren.</translation>
</message>
<message>
  <source>New GeoPackage</source>
  <translation>Neues GeoPackage</translation>
</message>
<message>
  <source>It gets one table for each layer. Give it a lasting place. It is not used with PostGIS.</source>
  <translation>Es erhält je Layer eine Tabelle. Geben Sie ihm einen dauerhaften Ort. Mit PostGIS wird es nicht verwendet.</translation>
</message>
<message>
  <source>Load the result</source>
  <translation>Ergebnis laden</translation>
</message>
<message>
  <source>Adds every new layer to the project.</source>
  <translation>Fügt dem Projekt jeden neuen Layer hinzu.</translation>
</message>
<message>
  <source>Number of layers written</source>
  <translation>Anzahl der geschriebenen Layer</translation>
</message>
<message>
  <source>Number of layers left out</source>
  <translation>Anzahl der ausgelassenen Layer</translation>
</message>
<message>
  <source>Number of features outside the area of validity</source>
  <translation>Anzahl der Objekte außerhalb des Gültigkeitsbereichs</translation>
</message>
<message>
  <source>Layers written: {written}. Left out: {skipped}. Features outside the area of validity: {outside}.</source>
  <translation>Geschriebene Layer: {written}. Ausgelassen: {skipped}. Objekte außerhalb des Gültigkeitsbereichs: {outside}.</translation>
</message>
<message>
  <source>Not everything was kept: read the warnings before you delete the old copy.</source>
  <translation>Nicht alles wurde übernommen: Lesen Sie die Warnungen, bevor Sie die alte Kopie löschen.</translation>
</message>
<message>
  <source>Give the new GeoPackage a file name.</source>
  <translation>Geben Sie dem neuen GeoPackage einen Dateinamen.</translation>
</message>
<message>
  <source>The result is a temporary file, which is deleted when QGIS closes. Copy it, or run again with a file name.</source>
  <translation>Das Ergebnis ist eine temporäre Datei, die beim Beenden von QGIS gelöscht wird. Kopieren Sie sie, oder wiederholen Sie den Lauf mit einem Dateinamen.</translation>
</message>
<message>
  <source>Choose one of QGIS's PostGIS connections, its schema, and a name for the new schema.</source>
  <translation>Wählen Sie eine PostGIS-Verbindung von QGIS, ihr Schema und einen Namen für das neue Schema.</translation>
</message>
<message>
  <source>Makes QGIS reproject with a saved transformation. A local grid becomes a user CRS; a fit between two known CRSs becomes the coordinate operation for that pair.
The common points are then sent through QGIS, and the registration is undone if they miss the fit by more than 0.5 mm. The same name again updates the entry, and the open project follows. The whole fit is kept in your profile and in each project that uses it.</source>
  <translation>Lässt QGIS mit einer gespeicherten Transformation reprojizieren. Ein lokales System wird zu einem Benutzer-KBS; eine Einpassung zwischen zwei bekannten KBS wird zur Koordinatenoperation für dieses Paar.
Danach werden die Passpunkte durch QGIS geschickt; weichen sie um mehr als 0.5 mm von der Einpassung ab, wird die Registrierung rückgängig gemacht. Derselbe Name aktualisiert den Eintrag, und das offene Projekt folgt. Die ganze Einpassung wird in Ihrem Profil und in jedem Projekt aufbewahrt, das sie verwendet.</translation>
</message>
<message>
  <source>custom crs,user crs,coordinate operation,install</source>
  <translation>benutzerdefiniertes kbs,benutzer-kbs,koordinatenoperation,installieren</translation>
</message>
<message>
  <source>Local layer</source>
  <translation>Lokaler Layer</translation>
</message>
<message>
  <source>A layer to copy with the new CRS assigned.</source>
  <translation>Ein Layer, der kopiert wird; der Kopie wird das neue KBS zugewiesen.</translation>
</message>
<message>
  <source>Choose the local layer to copy, or skip that output.</source>
  <translation>Wählen Sie den zu kopierenden lokalen Layer, oder überspringen Sie diese Ausgabe.</translation>
</message>
<message>
  <source>Mends the CRSs that an earlier DatumFit made, in your profile and in the open project. They give no lengths or areas, may take another datum shift than their reference CRS, and on a reference in feet land far away in newer QGIS.
The fits stay the same, and no layer's file is changed. Save the project afterwards.</source>
  <translation>Repariert die KBS, die ein früheres DatumFit erzeugt hat, in Ihrem Profil und im offenen Projekt. Sie liefern keine Längen oder Flächen, können einen anderen Datumsübergang nehmen als ihr Referenz-KBS und landen bei einer Referenz in Fuß in neuerem QGIS weit entfernt.
Die Einpassungen bleiben dieselben, und keine Layerdatei wird geändert. Speichern Sie danach das Projekt.</translation>
</message>
<message>
  <source>custom crs,user crs,upgrade,area of use,feet</source>
  <translation>benutzerdefiniertes kbs,benutzer-kbs,aktualisieren,anwendungsgebiet,fuß</translation>
</message>
<message>
  <source>The CRS that the fits were made to. Leave it empty to have it found, in the CRS or in the project.</source>
  <translation>Das KBS, auf das eingepasst wurde. Lassen Sie es leer, damit es im KBS oder im Projekt gesucht wird.</translation>
</message>
<message>
  <source>Number of CRSs repaired</source>
  <translation>Anzahl reparierter KBS</translation>
</message>
<message>
  <source>Number of CRSs that could not be repaired</source>
  <translation>Anzahl der KBS, die nicht repariert werden konnten</translation>
</message>
<message>
  <source>CRSs repaired: {mended}. Left as they were: {left}.</source>
  <translation>Reparierte KBS: {mended}. Unverändert: {left}.</translation>
</message>
<message>
  <source>Moves a vector layer with a saved transformation, in either direction. Nothing has to be registered.
Attributes and M are kept, and Z too unless the fit has heights. Features that reach outside the area of validity are counted. If a feature cannot be transformed, the run stops and writes nothing. A layer that has been moved already is refused. A DXF drawing keeps its texts and colours, as GeoPackage or as DXF.</source>
  <translation>Transformiert einen Vektorlayer mit einer gespeicherten Transformation, in beide Richtungen. Nichts muss registriert sein.
Attribute und M bleiben erhalten, auch Z, sofern die Einpassung keine Höhen hat. Objekte, die über den Gültigkeitsbereich hinausreichen, werden gezählt. Lässt sich ein Objekt nicht transformieren, bricht der Lauf ab und schreibt nichts. Ein bereits transformierter Layer wird abgelehnt. Eine DXF-Zeichnung behält Texte und Farben, als GeoPackage oder als DXF.</translation>
</message>
<message>
  <source>Transform layer</source>
  <translation>Layer transformieren</translation>
</message>
<message>
  <source>reproject,convert,move,apply,vector</source>
  <translation>reprojizieren,umrechnen,überführen,anwenden,vektor</translation>
</message>
<message>
  <source>The layer to move. It is not changed.</source>
  <translation>Der zu transformierende Layer. Er wird nicht verändert.</translation>
</message>
<message>
  <source>Transformed</source>
  <translation>Transformiert</translation>
</message>
<message>
  <source>The layer in the other system.</source>
  <translation>Der Layer im anderen System.</translation>
</message>
<message>
  <source>Number of features</source>
  <translation>Anzahl der Objekte</translation>
</message>
<message>
  <source>The drawing's texts and colours are not kept. Move the whole file, to GeoPackage or to DXF.</source>
  <translation>Die Texte und Farben der Zeichnung werden nicht übernommen. Transformieren Sie die ganze Datei, nach GeoPackage oder DXF.</translation>
</message>
<message>
  <source>These fields hold further geometries, which were not moved: {fields}.</source>
  <translation>Diese Felder enthalten weitere Geometrien, die nicht transformiert wurden: {fields}.</translation>
</message>
<message>
  <source>A {suffix} file keeps no history, so nothing will stop its heights from being changed a second time. Save as GeoPackage to be safe from that.</source>
  <translation>Eine {suffix}-Datei hat keinen Verlauf, nichts verhindert also, dass ihre Höhen ein zweites Mal geändert werden. Speichern Sie als GeoPackage, um das zu vermeiden.</translation>
</message>
<message>
  <source>{count} features were transformed.</source>
  <translation>{count} Objekte wurden transformiert.</translation>
</message>
<message>
  <source>Moves a raster, such as a scanned plan, with a saved transformation, through GDAL. It must be georeferenced in the system that it starts from; a world file will do. A scan that is not moves with a fit from the Georeferencer's points. The cells keep their values, unless you say that they are heights.</source>
  <translation>Transformiert ein Raster, etwa einen gescannten Plan, mit einer gespeicherten Transformation über GDAL. Es muss im Ausgangssystem georeferenziert sein; eine World-Datei genügt. Ein Scan ohne Georeferenz wird mit einer Einpassung aus den Punkten der Georeferenzierung transformiert. Die Zellen behalten ihre Werte, außer Sie geben an, dass es Höhen sind.</translation>
</message>
<message>
  <source>Transform raster</source>
  <translation>Raster transformieren</translation>
</message>
<message>
  <source>warp,scanned plan,orthophoto,image,gdal</source>
  <translation>entzerren,gescannter plan,orthophoto,bild,gdal</translation>
</message>
<message>
  <source>Raster</source>
  <translation>Raster</translation>
</message>
<message>
  <source>Tick this for a terrain model, to change its heights with a fit that has them.</source>
  <translation>Für ein Geländemodell wählen, um seine Höhen mit einer Einpassung zu ändern, die Höhen enthält.</translation>
</message>
<message>
  <source>The cells are heights</source>
  <translation>Die Zellen sind Höhen</translation>
</message>
<message>
  <source>Nearest neighbour</source>
  <translation>Nächster Nachbar</translation>
</message>
<message>
  <source>Bilinear</source>
  <translation>Bilinear</translation>
</message>
<message>
  <source>Cubic</source>
  <translation>Kubisch</translation>
</message>
<message>
  <source>Nearest neighbour keeps the colours of a plan exactly.</source>
  <translation>„Nächster Nachbar“ erhält die Farben eines Plans exakt.</translation>
</message>
<message>
  <source>Resampling</source>
  <translation>Abtastmethode</translation>
</message>
<message>
  <source>A GeoTIFF file.</source>
  <translation>Eine GeoTIFF-Datei.</translation>
</message>
<message>
  <source>Save the raster as GeoTIFF, with the ending .tif.</source>
  <translation>Speichern Sie das Raster als GeoTIFF mit der Endung .tif.</translation>
</message>
<message>
  <source>Removes a CRS or a coordinate operation that DatumFit registered, and nothing else. An operation of yours that it had displaced comes back. Layers and files keep the definition, and stay in their place.</source>
  <translation>Entfernt ein KBS oder eine Koordinatenoperation, die DatumFit registriert hat, und sonst nichts. Eine dadurch verdrängte eigene Operation gilt wieder. Layer und Dateien behalten die Definition und bleiben an ihrem Platz.</translation>
</message>
<message>
  <source>Unregister transformation</source>
  <translation>Registrierung einer Transformation aufheben</translation>
</message>
<message>
  <source>remove,delete,custom crs,coordinate operation</source>
  <translation>entfernen,löschen,benutzerdefiniertes kbs,koordinatenoperation</translation>
</message>
<message>
  <source>The name it was registered under. Leave it empty for the name in the file.</source>
  <translation>Der Name, unter dem die Transformation registriert wurde. Leer lassen für den Namen in der Datei.</translation>
</message>
<message>
  <source>Number of entries removed</source>
  <translation>Anzahl der entfernten Einträge</translation>
</message>
<message>
  <source>Give the name to unregister, or the transformation file.</source>
  <translation>Geben Sie den Namen an, dessen Registrierung aufgehoben werden soll, oder die Transformationsdatei.</translation>
</message>
<message>
  <source>Removed for {name}: {what}.</source>
  <translation>Für {name} entfernt: {what}.</translation>
</message>
<message>
  <source>Links</source>
  <translation>Verknüpfungen</translation>
</message>
<message>
  <source>The link cannot be added to {layer}. Choose a layer that can be edited.</source>
  <translation>Die Verknüpfung lässt sich {layer} nicht hinzufügen. Wählen Sie einen bearbeitbaren Layer.</translation>
</message>
<message>
  <source>The points of {layer} cannot be put right while it is being edited. Stop editing it.</source>
  <translation>Die Punkte von {layer} lassen sich nicht berichtigen, solange er bearbeitet wird. Beenden Sie die Bearbeitung.</translation>
</message>
<message>
  <source>The list {name} does not say which coordinate is east, and a wrong guess puts everything far from its place. Choose its order below.</source>
  <translation>Die Liste {name} sagt nicht, welche Koordinate Ost ist, und eine falsche Annahme legt alles weit neben seinen Platz. Wählen Sie unten ihre Reihenfolge.</translation>
</message>
<message>
  <source>Drop one or two lists: the local points and the reference points.</source>
  <translation>Legen Sie eine oder zwei Listen ab: die lokalen Punkte und die Referenzpunkte.</translation>
</message>
<message>
  <source>The list names no CRS, so that of the project was taken: {crs}. Change it in the panel if it is wrong.</source>
  <translation>Die Liste nennt kein KBS, daher wurde das des Projekts genommen: {crs}. Ändern Sie es im Bedienfeld, falls es falsch ist.</translation>
</message>
<message>
  <source>The list was added as a layer. Drop its partner too, or pick the two layers.</source>
  <translation>Die Liste wurde als Layer hinzugefügt. Legen Sie auch ihr Gegenstück ab, oder wählen Sie die beiden Layer.</translation>
</message>
<message>
  <source>{name}, earlier</source>
  <translation>{name}, früher</translation>
</message>
<message>
  <source>Choose the true CRS of the reference points, in the box below their layer.</source>
  <translation>Wählen Sie das tatsächliche KBS der Referenzpunkte im Feld unter ihrem Layer.</translation>
</message>
<message>
  <source>The reference layer's CRS is itself a fit, whose errors come on top. Are the layers exchanged?</source>
  <translation>Das KBS des Referenzlayers ist selbst eine Einpassung, deren Fehler hinzukommen. Sind die Layer vertauscht?</translation>
</message>
<message>
  <source>The layer {layer} cannot be read, or has lost its id field. Choose it again.</source>
  <translation>Der Layer {layer} ist nicht lesbar oder hat sein ID-Feld verloren. Wählen Sie ihn erneut.</translation>
</message>
<message>
  <source>{name}, preview</source>
  <translation>{name}, Vorschau</translation>
</message>
<message>
  <source>Rotstad's streets</source>
  <translation>Rotstad: Straßen</translation>
</message>
<message>
  <source>Rotstad's parcels, local</source>
  <translation>Rotstad: Flurstücke, lokal</translation>
</message>
<message>
  <source>Rotstad's points</source>
  <translation>Rotstad: Punkte</translation>
</message>
<message>
  <source>Rotstad's points, local</source>
  <translation>Rotstad: Punkte, lokal</translation>
</message>
<message>
  <source>Only a fit of positions to common points can be opened here. Use the toolbox.</source>
  <translation>Hier lässt sich nur eine Lageeinpassung auf Passpunkte öffnen. Verwenden Sie die Werkzeugkiste.</translation>
</message>
<message>
  <source>{name}, reference</source>
  <translation>{name}, Referenz</translation>
</message>
<message>
  <source>It is assigned to {layers}. Save the project.</source>
  <translation>Zugewiesen an {layers}. Speichern Sie das Projekt.</translation>
</message>
<message>
  <source>It takes the place of {crs}.</source>
  <translation>Es ersetzt {crs}.</translation>
</message>
<message>
  <source>DatumFit has met a fault of its own. The message log has the details.</source>
  <translation>In DatumFit selbst ist ein Fehler aufgetreten. Einzelheiten stehen im Protokoll.</translation>
</message>
<message>
  <source>The fit does not settle. Look for wrongly paired points, or choose a model that suits the data better.</source>
  <translation>Die Einpassung konvergiert nicht. Suchen Sie nach falsch zugeordneten Punkten, oder wählen Sie ein Modell, das besser zu den Daten passt.</translation>
</message>
<message>
  <source>The points are spread too widely for this model. Check their coordinates, or use a 3D Helmert.</source>
  <translation>Die Punkte sind für dieses Modell zu weit verteilt. Prüfen Sie ihre Koordinaten, oder verwenden Sie eine 3D-Helmert-Transformation.</translation>
</message>
<message>
  <source>These points cannot determine: {parameters}. Add points spread over the whole area, or choose a model with fewer parameters.</source>
  <translation>Aus diesen Punkten lässt sich Folgendes nicht bestimmen: {parameters}. Fügen Sie über das ganze Gebiet verteilte Punkte hinzu, oder wählen Sie ein Modell mit weniger Parametern.</translation>
</message>
<message>
  <source>Points need two or three coordinates each, but the array has the shape {shape}.</source>
  <translation>Punkte brauchen je zwei oder drei Koordinaten, das Array hat aber die Form {shape}.</translation>
</message>
<message>
  <source>Line {line}: {cause}</source>
  <translation>Zeile {line}: {cause}</translation>
</message>
<message>
  <source>{path} has {size} MB, and the limit is {limit} MB. Check that it is the right file, or split it.</source>
  <translation>{path} ist {size} MB groß, zulässig sind {limit} MB. Prüfen Sie, ob es die richtige Datei ist, oder teilen Sie sie.</translation>
</message>
<message>
  <source>Cannot read {path}: {reason}. Check the path.</source>
  <translation>{path} kann nicht gelesen werden: {reason}. Prüfen Sie den Pfad.</translation>
</message>
<message>
  <source>Cannot write {path}: {reason}. Choose another place.</source>
  <translation>{path} kann nicht geschrieben werden: {reason}. Wählen Sie einen anderen Speicherort.</translation>
</message>
<message>
  <source>it is nested more than {limit} levels deep</source>
  <translation>Sie ist tiefer als {limit} Ebenen verschachtelt</translation>
</message>
<message>
  <source>it is not valid JSON at line {line}</source>
  <translation>Sie enthält in Zeile {line} kein gültiges JSON</translation>
</message>
<message>
  <source>it is not text</source>
  <translation>Sie enthält keinen Text</translation>
</message>
<message>
  <source>'{place}' is missing</source>
  <translation>„{place}“ fehlt</translation>
</message>
<message>
  <source>'{place}' has a value that is not allowed there</source>
  <translation>„{place}“ hat einen Wert, der dort nicht erlaubt ist</translation>
</message>
<message>
  <source>{names} and {count} more</source>
  <translation>{names} und {count} weitere</translation>
</message>
<message>
  <source>An axis of {axis} m and a flattening of 1/{flattening} do not describe the earth.</source>
  <translation>Eine Halbachse von {axis} m und eine Abplattung von 1/{flattening} beschreiben nicht die Erde.</translation>
</message>
<message>
  <source>{word} needs a file, which a transformation cannot carry. Fit to common points instead.</source>
  <translation>{word} braucht eine Datei, die eine Transformation nicht mitführen kann. Passen Sie stattdessen an Passpunkte an.</translation>
</message>
<message>
  <source>{word} is no part of a PROJ string. Correct it.</source>
  <translation>{word} gehört nicht in eine PROJ-Zeichenkette. Korrigieren Sie es.</translation>
</message>
<message>
  <source>DatumFit needs the Python package pyproj. On Debian or Ubuntu install python3-pyproj; on Windows tick python3-pyproj in the OSGeo4W installer; elsewhere run 'python -m pip install pyproj' with QGIS's Python. Then restart QGIS.</source>
  <translation>DatumFit braucht das Python-Paket pyproj. Installieren Sie unter Debian oder Ubuntu python3-pyproj; wählen Sie unter Windows python3-pyproj im OSGeo4W-Installationsprogramm aus; führen Sie andernfalls „python -m pip install pyproj“ mit dem Python von QGIS aus. Starten Sie QGIS danach neu.</translation>
</message>
<message>
  <source>PROJ cannot use this coordinate system or operation: {reason}</source>
  <translation>PROJ kann dieses Koordinatensystem oder diese Operation nicht verwenden: {reason}</translation>
</message>
<message>
  <source>The transformation collapses the plane and cannot be inverted. Check the points and the scale.</source>
  <translation>Die Transformation lässt die Ebene zusammenfallen und ist nicht umkehrbar. Prüfen Sie die Punkte und den Maßstab.</translation>
</message>
<message>
  <source>A Transverse Mercator needs a positive scale and a central meridian in degrees, not {scale} and {meridian}.</source>
  <translation>Eine transversale Mercatorprojektion braucht einen positiven Maßstab und einen Mittelmeridian in Grad, nicht {scale} und {meridian}.</translation>
</message>
<message>
  <source>A 3D Helmert needs three translations, three rotations and a positive scale.</source>
  <translation>Eine 3D-Helmert-Transformation braucht drei Verschiebungen, drei Drehungen und einen positiven Maßstab.</translation>
</message>
<message>
  <source>The transformation cannot be inverted. Check its rotations and its scale.</source>
  <translation>Die Transformation ist nicht umkehrbar. Prüfen Sie ihre Drehungen und ihren Maßstab.</translation>
</message>
<message>
  <source>local grid</source>
  <translation>lokales System</translation>
</message>
<message>
  <source>{crs} is a corrected grid, which only its own fit can move. Reproject the layer to another CRS first.</source>
  <translation>{crs} ist ein korrigiertes System, das nur seine eigene Einpassung transformieren kann. Reprojizieren Sie den Layer zuerst in ein anderes KBS.</translation>
</message>
<message>
  <source>The CRS {name} is not tied to the earth. Assign the layer a geographic, projected or geocentric CRS.</source>
  <translation>Das KBS {name} hat keinen Bezug zur Erde. Weisen Sie dem Layer ein geographisches, projiziertes oder geozentrisches KBS zu.</translation>
</message>
<message>
  <source>The correction has folded triangles, and so no inverse.</source>
  <translation>Die Korrektur hat umgeklappte Dreiecke und ist daher nicht umkehrbar.</translation>
</message>
<message>
  <source>The grid has too few cells here. Use one that covers the area.</source>
  <translation>Das Gitter hat hier zu wenige Zellen. Verwenden Sie eines, das das Gebiet abdeckt.</translation>
</message>
<message>
  <source>This transformation moves heights only. Give one that moves positions.</source>
  <translation>Diese Transformation ändert nur Höhen. Geben Sie eine an, die die Lage ändert.</translation>
</message>
<message>
  <source>Correction of the residuals</source>
  <translation>Restklaffenverteilung</translation>
</message>
<message>
  <source>{model}, with a correction</source>
  <translation>{model}, mit Korrektur</translation>
</message>
<message>
  <source>This transformation is corrected already. Give the file of the bare fit.</source>
  <translation>Diese Transformation ist bereits korrigiert. Geben Sie die Datei der reinen Einpassung an.</translation>
</message>
<message>
  <source>A correction takes {fewest} to {most} common points, and this fit has {count}. Fit again with such a number.</source>
  <translation>Eine Korrektur braucht {fewest} bis {most} Passpunkte; diese Einpassung hat {count}. Passen Sie mit einer solchen Anzahl neu ein.</translation>
</message>
<message>
  <source>No correction</source>
  <translation>Keine Korrektur</translation>
</message>
<message>
  <source>chosen</source>
  <translation>gewählt</translation>
</message>
<message>
  <source>At a new place (m)</source>
  <translation>An einer neuen Stelle (m)</translation>
</message>
<message>
  <source>Leave-one-out r.m.s. (m)</source>
  <translation>RMS der Kreuzvalidierung (m)</translation>
</message>
<message>
  <source>The error of each method, without the blunders</source>
  <translation>Der Fehler jeder Methode, ohne die groben Fehler</translation>
</message>
<message>
  <source>Correction: {method}. Without it, expect about {before}.</source>
  <translation>Korrektur: {method}. Ohne sie sind etwa {before} zu erwarten.</translation>
</message>
<message>
  <source>It passes through each point, so the residuals are zero and say nothing of the accuracy.</source>
  <translation>Die Korrektur geht durch jeden Punkt, daher sind die Restklaffungen null und sagen nichts über die Genauigkeit aus.</translation>
</message>
<message>
  <source>It follows what neighbouring points agree on, and filters out the rest as noise.</source>
  <translation>Sie folgt dem, worin benachbarte Punkte übereinstimmen, und filtert den Rest als Rauschen heraus.</translation>
</message>
<message>
  <source>Outside the area the correction fades to zero over {margin}. The bare fit holds from there to {reach} from the centre, and beyond that nothing is transformed.</source>
  <translation>Außerhalb des Gebiets klingt die Korrektur über {margin} auf null ab. Von dort bis {reach} Abstand von der Mitte gilt die reine Einpassung; jenseits davon wird nichts transformiert.</translation>
</message>
<message>
  <source>The tinshift file has {count} vertices, and is within {reached} of the model.</source>
  <translation>Die tinshift-Datei hat {count} Stützpunkte und weicht höchstens {reached} vom Modell ab.</translation>
</message>
<message>
  <source>Near {ids} the model would fold the map, so the file does not follow it there. Check those points.</source>
  <translation>Bei {ids} würde das Modell die Karte falten, daher folgt ihm die Datei dort nicht. Prüfen Sie diese Punkte.</translation>
</message>
<message>
  <source>The tolerance of {aim} would need a larger file than PROJ reads.</source>
  <translation>Für die Toleranz von {aim} wäre eine größere Datei nötig, als PROJ lesen kann.</translation>
</message>
<message>
  <source>Outliers of the bare fit that agree with their neighbours, and so are real distortion: {points}.</source>
  <translation>Ausreißer der reinen Einpassung, die zu ihren Nachbarn passen und daher echte Verzerrung zeigen: {points}.</translation>
</message>
<message>
  <source>Their neighbours contradict these points, so the correction does not follow them: {points}.</source>
  <translation>Diese Punkte stehen im Widerspruch zu ihren Nachbarn, daher folgt ihnen die Korrektur nicht: {points}.</translation>
</message>
<message>
  <source>The TIN honours these suspected blunders, and bends the map around them: {points}. Check them.</source>
  <translation>Das TIN folgt diesen mutmaßlichen groben Fehlern und verbiegt die Karte in ihrer Umgebung: {points}. Prüfen Sie diese Punkte.</translation>
</message>
<message>
  <source>The residuals have a pattern, but the points are too few to follow it between them, so no correction was added. The error there may be larger than the figure. Add common points in the gaps.</source>
  <translation>Die Restklaffungen haben ein Muster, aber die Punkte sind zu wenige, um ihm dazwischen zu folgen; daher wurde keine Korrektur hinzugefügt. Der Fehler kann dort größer sein als der Wert. Ergänzen Sie Passpunkte in den Lücken.</translation>
</message>
<message>
  <source>A correction does not help: the points show too little that neighbours agree on. None was added.</source>
  <translation>Eine Korrektur hilft nicht: Die Punkte zeigen zu wenig, worin Nachbarn übereinstimmen. Es wurde keine hinzugefügt.</translation>
</message>
<message>
  <source>These points disagree with a very near neighbour and would fold the triangles, so the TIN leaves them out: {ids}.</source>
  <translation>Diese Punkte widersprechen einem sehr nahen Nachbarn und würden die Dreiecke umklappen, daher lässt das TIN sie aus: {ids}.</translation>
</message>
<message>
  <source>Withheld. {reason}</source>
  <translation>Nicht ausgegeben. {reason}</translation>
</message>
<message>
  <source>Exact: the largest difference from the fit is {difference}.</source>
  <translation>Exakt: Die größte Abweichung von der Einpassung beträgt {difference}.</translation>
</message>
<message>
  <source>Approximate: the largest difference from the fit is {difference}.</source>
  <translation>Näherung: Die größte Abweichung von der Einpassung beträgt {difference}.</translation>
</message>
<message>
  <source>It would be off by up to {difference}.</source>
  <translation>Die Abweichung betrüge bis zu {difference}.</translation>
</message>
<message>
  <source>Valid only between these check points (reference x y z, then local x y z):</source>
  <translation>Nur zwischen diesen Kontrollpunkten gültig (Referenz x y z, dann lokal x y z):</translation>
</message>
<message>
  <source>Add it to a local height, in metres, on the reference datum.</source>
  <translation>Zu einer lokalen Höhe addieren, in Meter, auf dem Referenzdatum.</translation>
</message>
<message>
  <source>WKT2 coordinate operation</source>
  <translation>WKT2-Koordinatenoperation</translation>
</message>
<message>
  <source>WKT2 CRS</source>
  <translation>WKT2-KBS</translation>
</message>
<message>
  <source>A list of x y z, east or longitude first. Here, the check points.</source>
  <translation>Eine Liste mit x y z, Rechtswert oder Länge zuerst. Hier die Kontrollpunkte.</translation>
</message>
<message>
  <source>A vector file. Here the pipeline has each CRS's official axis order, as ogr2ogr wants it.</source>
  <translation>Eine Vektordatei. Hier hat die Pipeline die offizielle Achsenreihenfolge des jeweiligen KBS, wie ogr2ogr sie verlangt.</translation>
</message>
<message>
  <source>Commands for cct and ogr2ogr</source>
  <translation>Befehle für cct und ogr2ogr</translation>
</message>
<message>
  <source>Run them in this folder.</source>
  <translation>Führen Sie sie in diesem Ordner aus.</translation>
</message>
<message>
  <source>It needs {file} in PROJ's data folder.</source>
  <translation>Dazu muss {file} im Datenordner von PROJ liegen.</translation>
</message>
<message>
  <source>This fit is between plain coordinates with no CRS, so QGIS has nothing to tie it to.</source>
  <translation>Diese Einpassung liegt zwischen reinen Koordinaten ohne KBS; QGIS kann sie daher an nichts anbinden.</translation>
</message>
<message>
  <source>No CRS reproduces this fit: the nearest differs by {difference}, and the limit is {limit}.</source>
  <translation>Kein KBS gibt diese Einpassung wieder: Das nächste weicht um {difference} ab, zulässig sind {limit}.</translation>
</message>
<message>
  <source>{name} does not record which CRS it was fitted to, and on {datum} that decides the datum shift. Run this again with that reference CRS, or register its transformation file again.</source>
  <translation>{name} enthält nicht, auf welches KBS es eingepasst wurde, und bei {datum} entscheidet das über den Datumsübergang. Starten Sie erneut mit diesem Referenz-KBS, oder registrieren Sie die Transformationsdatei erneut.</translation>
</message>
<message>
  <source>tf file for GTRANS</source>
  <translation>tf-Datei für GTRANS</translation>
</message>
<message>
  <source>The layout holds a Transverse Mercator and a plane step, and nothing else.</source>
  <translation>Das Format enthält nur eine transversale Mercatorprojektion und einen ebenen Schritt.</translation>
</message>
<message>
  <source>It follows Reit's printed example and is untested in GTRANS itself. North is first, in metres.</source>
  <translation>Die Datei folgt Reits gedrucktem Beispiel und wurde in GTRANS selbst nicht getestet. Der Hochwert steht zuerst, in Metern.</translation>
</message>
<message>
  <source>The geoid grid does not reach far enough round the area.</source>
  <translation>Das Geoidgitter reicht nicht weit genug um das Gebiet.</translation>
</message>
<message>
  <source>An NTv2 grid cannot cross the date line. Use the tinshift file.</source>
  <translation>Ein NTv2-Gitter kann die Datumsgrenze nicht überschreiten. Verwenden Sie die tinshift-Datei.</translation>
</message>
<message>
  <source>An NTv2 grid needs a datum on both sides, and the local layer had no true CRS. Skip that output, and use the tinshift file.</source>
  <translation>Ein NTv2-Gitter braucht auf beiden Seiten ein Datum, und der lokale Layer hatte kein tatsächliches KBS. Überspringen Sie diese Ausgabe und verwenden Sie die tinshift-Datei.</translation>
</message>
<message>
  <source>The transformation does not reach over a whole rectangle, as an NTv2 grid must.</source>
  <translation>Die Transformation deckt kein ganzes Rechteck ab, wie es für ein NTv2-Gitter nötig ist.</translation>
</message>
<message>
  <source>SQL for PostGIS</source>
  <translation>SQL für PostGIS</translation>
</message>
<message>
  <source>No CRS fits in the table. Use the pipeline with ST_TransformPipeline.</source>
  <translation>Kein KBS passt in die Tabelle. Verwenden Sie die Pipeline mit ST_TransformPipeline.</translation>
</message>
<message>
  <source>For PostGIS 3 or later. It fails, and changes nothing, if SRID {srid} is taken.</source>
  <translation>Für PostGIS 3 oder neuer. Ist die SRID {srid} schon vergeben, schlägt der Befehl fehl und ändert nichts.</translation>
</message>
<message>
  <source>.prj for shapefiles and ArcGIS</source>
  <translation>.prj für Shapefiles und ArcGIS</translation>
</message>
<message>
  <source>A .prj describes a grid, and cannot hold a shift between two CRSs.</source>
  <translation>Eine .prj-Datei beschreibt ein Koordinatensystem und kann keinen Übergang zwischen zwei KBS enthalten.</translation>
</message>
<message>
  <source>It is the best-fitting oblique Mercator. It has not been tried in ArcGIS.</source>
  <translation>Es ist die am besten passende schiefachsige Mercatorprojektion. Sie wurde in ArcGIS nicht erprobt.</translation>
</message>
<message>
  <source>No plain projection can follow a mirrored, sheared or corrected grid.</source>
  <translation>Keine einfache Projektion kann ein gespiegeltes, geschertes oder korrigiertes System nachbilden.</translation>
</message>
<message>
  <source>The seven parameters</source>
  <translation>Die sieben Parameter</translation>
</message>
<message>
  <source>This fit has no 3D Helmert. For a local grid, fit 'Transverse Mercator + 3D Helmert' to get one.</source>
  <translation>Diese Einpassung enthält keine 3D-Helmert-Transformation. Für ein lokales System erhalten Sie eine mit dem Modell „Transversale Mercatorprojektion + 3D-Helmert“.</translation>
</message>
<message>
  <source>from reference to local</source>
  <translation>vom Referenzsystem ins lokale System</translation>
</message>
<message>
  <source>from local to reference</source>
  <translation>vom lokalen System ins Referenzsystem</translation>
</message>
<message>
  <source>Withheld: it would be off by up to {difference}.</source>
  <translation>Nicht ausgegeben: Die Abweichung betrüge bis zu {difference}.</translation>
</message>
<message>
  <source>Metres, arc seconds and ppm. The linearised sets are fitted anew for that formula; do not mix the sets.</source>
  <translation>Meter, Bogensekunden und ppm. Die linearisierten Parametersätze sind für diese Formel neu eingepasst; mischen Sie die Sätze nicht.</translation>
</message>
<message>
  <source>Set the heights to zero first, and use the horizontal result only.</source>
  <translation>Setzen Sie zuerst die Höhen auf null und verwenden Sie vom Ergebnis nur die Lage.</translation>
</message>
<message>
  <source>The local grid is this projection of the result: {projection}</source>
  <translation>Das lokale System ist diese Projektion des Ergebnisses: {projection}</translation>
</message>
<message>
  <source>That is the worst of its parameter sets; the file gives the figure for each.</source>
  <translation>Das gilt für den schlechtesten der Parametersätze; die Datei nennt den Wert für jeden einzelnen.</translation>
</message>
<message>
  <source>Seven parameters cannot hold the rest of this transformation.</source>
  <translation>Sieben Parameter können den Rest dieser Transformation nicht ausdrücken.</translation>
</message>
<message>
  <source>It leads to WGS 84, and the reference datum is not equivalent to that.</source>
  <translation>Diese Form führt nach WGS 84, und das Referenzdatum ist damit nicht gleichwertig.</translation>
</message>
<message>
  <source>It cannot hold swapped axes.</source>
  <translation>Diese Form kann keine vertauschten Achsen ausdrücken.</translation>
</message>
<message>
  <source>Its formula is linearised and holds for small rotations only, with no distortion.</source>
  <translation>Die Formel dieser Form ist linearisiert und gilt nur für kleine Drehungen ohne Verzerrung.</translation>
</message>
<message>
  <source>The grids of {first} and {second} differ by {gap} at their border, so they are not versions of one system and cannot be tied. Fit them separately, or look for blunders.</source>
  <translation>Die Systeme von {first} und {second} weichen an ihrer Grenze um {gap} voneinander ab. Sie sind also keine Fassungen desselben Systems und lassen sich nicht verknüpfen. Passen Sie sie einzeln ein, oder suchen Sie nach groben Fehlern.</translation>
</message>
<message>
  <source>Fitted together with its neighbours, with ties of weight {weight:g} along the borders.</source>
  <translation>Gemeinsam mit den Nachbargemeinden eingepasst, mit Verknüpfungspunkten vom Gewicht {weight:g} entlang der Grenzen.</translation>
</message>
<message>
  <source>The weight of the ties must be between 0 and 100 million.</source>
  <translation>Das Gewicht der Verknüpfungspunkte muss zwischen 0 und 100 Millionen liegen.</translation>
</message>
<message>
  <source>The borders name {strangers}, but the points belong to {groups}. Use the same names in both.</source>
  <translation>Die Grenzen nennen {strangers}, die Punkte gehören aber zu {groups}. Verwenden Sie für beide dieselben Namen.</translation>
</message>
<message>
  <source>A block needs two or more municipalities that share a border. Check their names, and that the polygons touch.</source>
  <translation>Ein Block braucht mindestens zwei Gemeinden mit gemeinsamer Grenze. Prüfen Sie ihre Namen und ob sich die Polygone berühren.</translation>
</message>
<message>
  <source>{rows} points and ties in {count} municipalities are too many for one block. Space the ties wider, or split the block.</source>
  <translation>{rows} Pass- und Verknüpfungspunkte in {count} Gemeinden sind zu viele für einen Block. Vergrößern Sie den Abstand der Verknüpfungspunkte, oder teilen Sie den Block.</translation>
</message>
<message>
  <source>tie</source>
  <translation>Verknüpfungspunkt</translation>
</message>
<message>
  <source>Too few points: the model {model} needs at least {needed} common points, and there are {count}. Add points, or choose a model with fewer parameters.</source>
  <translation>Zu wenige Punkte: Das Modell {model} braucht mindestens {needed} Passpunkte, vorhanden sind {count}. Fügen Sie Punkte hinzu, oder wählen Sie ein Modell mit weniger Parametern.</translation>
</message>
<message>
  <source>Correlations between the estimated parameters</source>
  <translation>Korrelationen zwischen den geschätzten Parametern</translation>
</message>
<message>
  <source>as given</source>
  <translation>wie gegeben</translation>
</message>
<message>
  <source>Coordinate frame, full matrix (Reit, Jivall)</source>
  <translation>Coordinate Frame, volle Matrix (Reit, Jivall)</translation>
</message>
<message>
  <source>Position vector, full matrix</source>
  <translation>Position Vector, volle Matrix</translation>
</message>
<message>
  <source>Coordinate frame, linearised (EPSG 9607)</source>
  <translation>Coordinate Frame, linearisiert (EPSG 9607)</translation>
</message>
<message>
  <source>Position vector, linearised (EPSG 9606, +towgs84)</source>
  <translation>Position Vector, linearisiert (EPSG 9606, +towgs84)</translation>
</message>
<message>
  <source>Give the area of validity, or check points that surround it.</source>
  <translation>Geben Sie den Gültigkeitsbereich an oder Kontrollpunkte, die ihn umschließen.</translation>
</message>
<message>
  <source>Given parameters</source>
  <translation>Gegebene Parameter</translation>
</message>
<message>
  <source>The {count} check points agree with the parameters within {miss}, read as: {reading}.</source>
  <translation>Die {count} Kontrollpunkte stimmen auf {miss} genau mit den Parametern überein, bei dieser Lesart: {reading}.</translation>
</message>
<message>
  <source>Reading</source>
  <translation>Lesart</translation>
</message>
<message>
  <source>Largest miss (m)</source>
  <translation>Größte Abweichung (m)</translation>
</message>
<message>
  <source>How each reading fits the check points</source>
  <translation>Wie jede Lesart zu den Kontrollpunkten passt</translation>
</message>
<message>
  <source>Without check points, the convention, the sense of rotation and the direction must be stated, as far as they apply.</source>
  <translation>Ohne Kontrollpunkte müssen die Konvention, der Drehsinn und die Richtung angegeben werden, soweit sie eine Rolle spielen.</translation>
</message>
<message>
  <source>Nothing has checked these parameters. Ask their author for check points: a wrong convention or direction gives no error, only wrong positions.</source>
  <translation>Diese Parameter sind ungeprüft. Bitten Sie die Stelle, von der sie stammen, um Kontrollpunkte: Eine falsche Konvention oder Richtung erzeugt keine Fehlermeldung, nur falsche Positionen.</translation>
</message>
<message>
  <source>Give the parameters of a projection, a plane Helmert or a 3D Helmert.</source>
  <translation>Geben Sie die Parameter einer Projektion, einer ebenen Helmert-Transformation oder einer 3D-Helmert-Transformation an.</translation>
</message>
<message>
  <source>Seven parameters need the local CRS, or a projection after them. Give one.</source>
  <translation>Sieben Parameter brauchen das lokale KBS oder eine nachfolgende Projektion. Geben Sie eines von beiden an.</translation>
</message>
<message>
  <source>A plane Helmert needs a projected CRS or a projection before it. Give one.</source>
  <translation>Eine ebene Helmert-Transformation braucht ein projiziertes KBS oder eine vorangehende Projektion. Geben Sie eines von beiden an.</translation>
</message>
<message>
  <source>Given parameters need the unit of the local coordinates. Choose it.</source>
  <translation>Gegebene Parameter brauchen die Einheit der lokalen Koordinaten. Wählen Sie sie.</translation>
</message>
<message>
  <source>Read as stated ({chosen}), the parameters miss the check points by {miss}. They agree within {best_miss} when read as: {best}. Choose that, or let the check points decide.</source>
  <translation>In der angegebenen Lesart ({chosen}) verfehlen die Parameter die Kontrollpunkte um {miss}. Auf {best_miss} genau passen sie in dieser Lesart: {best}. Wählen Sie diese, oder lassen Sie die Kontrollpunkte entscheiden.</translation>
</message>
<message>
  <source>No reading of the parameters agrees with the check points: the best ({best}) misses by {best_miss}. Check the numbers and their units. If the points are measured ones, raise the tolerance.</source>
  <translation>Keine Lesart der Parameter passt zu den Kontrollpunkten: Die beste ({best}) verfehlt sie um {best_miss}. Prüfen Sie die Zahlen und ihre Einheiten. Sind die Punkte gemessen, erhöhen Sie die Toleranz.</translation>
</message>
<message>
  <source>The seven parameters, as given</source>
  <translation>Die sieben Parameter, wie gegeben</translation>
</message>
<message>
  <source>In the plane, towards the local system</source>
  <translation>In der Ebene, ins lokale System</translation>
</message>
<message>
  <source>In the plane, towards the reference system</source>
  <translation>In der Ebene, ins Referenzsystem</translation>
</message>
<message>
  <source>{count} neighbouring points {place} are all about {offset} off the same way: {ids}. They may be a network of their own, so the accuracy does not hold there, and that ground is left out of the area of validity.</source>
  <translation>{count} benachbarte Punkte {place} weichen alle um etwa {offset} in dieselbe Richtung ab: {ids}. Sie können ein eigenes Netz sein, daher gilt die Genauigkeit dort nicht, und dieses Gelände gehört nicht zum Gültigkeitsbereich.</translation>
</message>
<message>
  <source>Fit each part by itself.</source>
  <translation>Passen Sie jeden Teil für sich ein.</translation>
</message>
<message>
  <source>Fit each part by itself, or, if the old network really is bent there, run 'Correct the residuals'.</source>
  <translation>Passen Sie jeden Teil für sich ein, oder führen Sie „Restklaffungen verteilen“ aus, wenn das alte Netz dort wirklich verzerrt ist.</translation>
</message>
<message>
  <source>The local grid appears to be {crs}: that CRS, with PROJ's own datum shift, agrees with the local coordinates to {difference}. If that is good enough, simply assign it.</source>
  <translation>Das lokale System scheint {crs} zu sein: Dieses KBS stimmt mit dem Datumsübergang von PROJ auf {difference} genau mit den lokalen Koordinaten überein. Wenn das genügt, weisen Sie es einfach zu.</translation>
</message>
<message>
  <source>The local grid is close to {crs}, but differs from it by {difference}. It may derive from that CRS; do not assign it as it is.</source>
  <translation>Das lokale System ähnelt {crs}, weicht aber um {difference} davon ab. Es kann von diesem KBS abgeleitet sein; weisen Sie das KBS nicht unverändert zu.</translation>
</message>
<message>
  <source>The {role} layer's CRS is in degrees, but its numbers match the other layer's lengths as metres. Assign it its true CRS. For a local grid that has none, use a plane or projection fit.</source>
  <translation>Der Layer ({role}) hat ein KBS in Grad, aber seine Zahlen passen als Meter zu den Längen des anderen Layers. Weisen Sie ihm sein richtiges KBS zu. Verwenden Sie für ein lokales System ohne KBS eine ebene Einpassung oder eine Projektionseinpassung.</translation>
</message>
<message>
  <source>One layer is a mirror image of the other: east and north are swapped. Nordic and German lists put north first. If the local layer has north in x, tick 'The local layer has north first' (SWAP_LOCAL); if that is ticked already, untick it. If it is the reference layer, swap its coordinates.</source>
  <translation>Ein Layer ist das Spiegelbild des anderen: Rechtswert und Hochwert sind vertauscht. In nordischen und deutschen Listen steht der Hochwert zuerst. Hat der lokale Layer den Hochwert in x, setzen Sie den Haken bei „Im lokalen Layer steht der Hochwert zuerst“ (SWAP_LOCAL); ist er schon gesetzt, entfernen Sie ihn. Betrifft es den Referenzlayer, vertauschen Sie dessen Koordinaten.</translation>
</message>
<message>
  <source>metres</source>
  <translation>Metern</translation>
</message>
<message>
  <source>feet</source>
  <translation>Fuß</translation>
</message>
<message>
  <source>millimetres</source>
  <translation>Millimetern</translation>
</message>
<message>
  <source>centimetres</source>
  <translation>Zentimetern</translation>
</message>
<message>
  <source>kilometres</source>
  <translation>Kilometern</translation>
</message>
<message>
  <source>inches</source>
  <translation>Zoll</translation>
</message>
<message>
  <source>By their lengths the local coordinates are in {unit}, and are read so.</source>
  <translation>Nach ihren Längen sind die lokalen Koordinaten in {unit} angegeben und werden so gelesen.</translation>
</message>
<message>
  <source>By the lengths, one local unit is {unit:g} m on the ground, and it is read so.</source>
  <translation>Nach den Längen entspricht eine lokale Einheit {unit:g} m in der Natur und wird so gelesen.</translation>
</message>
<message>
  <source>For a drawing to scale, set the unit to 'Unknown'. For anything else, check how the ids are paired.</source>
  <translation>Setzen Sie bei einer maßstäblichen Zeichnung die Einheit auf „Unbekannt“. Prüfen Sie sonst die Zuordnung der IDs.</translation>
</message>
<message>
  <source>East and north seem to be swapped in the {role} layer: its points lie outside the area of {crs}, but inside it when swapped. Load the layer again with east or longitude as x.</source>
  <translation>Im Layer ({role}) scheinen Rechtswert und Hochwert vertauscht zu sein: Seine Punkte liegen außerhalb des Gebiets von {crs}, nach dem Vertauschen aber innerhalb. Laden Sie den Layer erneut mit dem Rechtswert oder der Länge als x.</translation>
</message>
<message>
  <source>The {role} points lie far outside the area where {crs} is used. Check that this is the layer's true CRS.</source>
  <translation>Die Punkte ({role}) liegen weit außerhalb des Gebiets, in dem {crs} verwendet wird. Prüfen Sie, ob dies das tatsächliche KBS des Layers ist.</translation>
</message>
<message>
  <source>The {role} layer seems to be in degrees, but is read as metres. Assign it its geographic CRS. A plane or projection fit needs a local layer in metres or feet; for one in degrees use a 3D Helmert.</source>
  <translation>Der Layer ({role}) scheint in Grad vorzuliegen, wird aber in Metern gelesen. Weisen Sie ihm sein geographisches KBS zu. Eine ebene Einpassung oder eine Projektionseinpassung braucht einen lokalen Layer in Metern oder Fuß; verwenden Sie für einen Layer in Grad eine 3D-Helmert-Einpassung.</translation>
</message>
<message>
  <source>Lengths in the local layer are {scale:.4f} times those in the reference layer, so it is in feet, not metres. Set the local unit (LOCAL_UNITS) to feet; for a 3D Helmert, assign the layer a CRS in feet.</source>
  <translation>Strecken im lokalen Layer sind {scale:.4f}-mal so lang wie im Referenzlayer; er liegt also in Fuß vor, nicht in Metern. Stellen Sie die Einheit der lokalen Koordinaten (LOCAL_UNITS) auf Fuß; weisen Sie dem Layer für eine 3D-Helmert-Einpassung ein KBS in Fuß zu.</translation>
</message>
<message>
  <source>Lengths in the local layer are {scale:.4f} times those in the reference layer: metres are taken for feet, or feet for metres. Check the local unit (LOCAL_UNITS) and the unit of the reference CRS.</source>
  <translation>Strecken im lokalen Layer sind {scale:.4f}-mal so lang wie im Referenzlayer: Meter werden als Fuß gelesen oder Fuß als Meter. Prüfen Sie die Einheit der lokalen Koordinaten (LOCAL_UNITS) und die Einheit des Referenz-KBS.</translation>
</message>
<message>
  <source>Lengths in the local layer are {scale:.4g} times those in the reference layer. Unless its unit really is that different, ids are paired wrongly. Residuals are measured in the local layer, and are off by that factor.</source>
  <translation>Strecken im lokalen Layer sind {scale:.4g}-mal so lang wie im Referenzlayer. Sofern seine Einheit nicht wirklich so stark abweicht, sind IDs falsch zugeordnet. Restklaffungen werden im lokalen Layer gemessen und sind um diesen Faktor verfälscht.</translation>
</message>
<message>
  <source>The PROJ string has no +proj=. Paste all of it.</source>
  <translation>Der PROJ-Zeichenkette fehlt +proj=. Fügen Sie sie vollständig ein.</translation>
</message>
<message>
  <source>The PROJ string must be a projection with east and north, or a pipeline.</source>
  <translation>Die PROJ-Zeichenkette muss eine Projektion mit Ost und Nord oder eine Pipeline sein.</translation>
</message>
<message>
  <source>The datum {datum} is not the reference's. Give its shift as +towgs84, with +ellps.</source>
  <translation>Das Datum {datum} ist nicht das der Referenz. Geben Sie seinen Übergang als +towgs84 an, mit +ellps.</translation>
</message>
<message>
  <source>+towgs84 leads to WGS 84, for which the datum of {crs} was taken.</source>
  <translation>+towgs84 führt zu WGS 84, wofür das Datum von {crs} genommen wurde.</translation>
</message>
<message>
  <source>The PROJ string has another ellipsoid than the reference, and no +towgs84. Latitude and longitude were taken to be the same on both, which may be hundreds of metres wrong.</source>
  <translation>Die PROJ-Zeichenkette hat ein anderes Ellipsoid als die Referenz und kein +towgs84. Breite und Länge wurden auf beiden gleichgesetzt, was um Hunderte Meter falsch sein kann.</translation>
</message>
<message>
  <source>Those points are still in the fit. Without them, expect about {error} in the rest of the area.</source>
  <translation>Diese Punkte sind noch in der Einpassung. Ohne sie sind im übrigen Gebiet etwa {error} zu erwarten.</translation>
</message>
<message>
  <source>Suspected blunders are still in the fit, and pull it towards them: {points}.</source>
  <translation>Vermutete grobe Fehler sind noch in der Einpassung und ziehen sie zu sich hin: {points}.</translation>
</message>
<message>
  <source>Without them, expect about {error}.</source>
  <translation>Ohne sie sind etwa {error} zu erwarten.</translation>
</message>
<message>
  <source>Check these points, or leave them out.</source>
  <translation>Prüfen Sie diese Punkte, oder schließen Sie sie aus.</translation>
</message>
<message>
  <source>Excluded as blunders: {points}. Check their coordinates and ids in both layers.</source>
  <translation>Als grobe Fehler ausgeschlossen: {points}. Prüfen Sie ihre Koordinaten und IDs in beiden Layern.</translation>
</message>
<message>
  <source>The ids {first} and {second} seem to be exchanged: each lies where the other should. Swap them in one layer.</source>
  <translation>Die IDs {first} und {second} scheinen vertauscht zu sein: Jeder Punkt liegt dort, wo der andere liegen sollte. Tauschen Sie die IDs in einem der Layer.</translation>
</message>
<message>
  <source>The fit has no redundancy: it passes through every point, right or wrong, so its accuracy is unknown. Add more common points.</source>
  <translation>Die Einpassung ist nicht überbestimmt: Sie geht durch jeden Punkt, ob richtig oder falsch, daher ist ihre Genauigkeit unbekannt. Fügen Sie weitere Passpunkte hinzu.</translation>
</message>
<message>
  <source>Nothing controls these points: {ids}. An error in one of them would move the result and hardly show in the residuals. Add common points near them.</source>
  <translation>Diese Punkte sind unkontrolliert: {ids}. Ein Fehler in einem von ihnen würde das Ergebnis verschieben und sich in den Restklaffungen kaum zeigen. Fügen Sie in ihrer Nähe Passpunkte hinzu.</translation>
</message>
<message>
  <source>With only {count} points the accuracy is a rough estimate, and a blunder can go unseen. Ten or more, spread over the area, are advised (Reit 2010, §3).</source>
  <translation>Mit nur {count} Punkten ist die Genauigkeit eine grobe Schätzung, und ein grober Fehler kann unbemerkt bleiben. Empfohlen sind zehn oder mehr, über das Gebiet verteilt (Reit 2010, §3).</translation>
</message>
<message>
  <source>The points are nearly collinear. The fit is checked along their line only, and swapped east and north could go unseen. Add points away from the line before using it there.</source>
  <translation>Die Punkte liegen fast auf einer Geraden. Die Einpassung ist nur entlang dieser Geraden geprüft, und vertauschte Rechts- und Hochwerte könnten unbemerkt bleiben. Fügen Sie Punkte abseits der Geraden hinzu, bevor Sie die Einpassung dort verwenden.</translation>
</message>
<message>
  <source>These points are coincident with another in the reference layer: {ids}. A mark listed twice counts double and makes the accuracy look better than it is. Keep one of each.</source>
  <translation>Diese Punkte fallen im Referenzlayer mit einem anderen zusammen: {ids}. Ein zweimal aufgeführter Punkt zählt doppelt und lässt die Genauigkeit besser erscheinen, als sie ist. Behalten Sie jeweils nur einen.</translation>
</message>
<message>
  <source>The global test fails: the residuals are {factor:.1f} times what the given standard deviations lead one to expect. There are blunders, the model does not suit, or the points are less precise than stated.</source>
  <translation>Der Globaltest ist nicht bestanden: Die Restklaffungen sind {factor:.1f}-mal so groß, wie die angegebenen Standardabweichungen erwarten lassen. Es gibt grobe Fehler, das Modell passt nicht, oder die Punkte sind ungenauer als angegeben.</translation>
</message>
<message>
  <source>The residuals are only {factor:.2f} times what the given standard deviations lead one to expect. Give smaller ones, or none, so that smaller blunders can be found.</source>
  <translation>Die Restklaffungen sind nur {factor:.2f}-mal so groß, wie die angegebenen Standardabweichungen erwarten lassen. Geben Sie kleinere oder gar keine an, damit auch kleinere grobe Fehler gefunden werden können.</translation>
</message>
<message>
  <source>The residuals show a systematic pattern: neighbours are off in the same direction (correlation {correlation:.2f}).</source>
  <translation>Die Restklaffungen zeigen ein systematisches Muster: Nachbarn weichen in dieselbe Richtung ab (Korrelation {correlation:.2f}).</translation>
</message>
<message>
  <source>No model follows it, so the old network is distorted. Try 'Correct the residuals'.</source>
  <translation>Kein Modell folgt ihm, das alte Netz ist also verzerrt. Versuchen Sie „Restklaffungen verteilen“.</translation>
</message>
<message>
  <source>The model is too simple or the old network is distorted. Try 'Find the best fit', and then 'Correct the residuals'.</source>
  <translation>Das Modell ist zu einfach oder das alte Netz verzerrt. Versuchen Sie „Beste Einpassung finden“ und danach „Restklaffungen verteilen“.</translation>
</message>
<message>
  <source>Z differs by about {difference} between the layers, and this fit leaves heights as they are. To change them, go on with 'Fit heights'.</source>
  <translation>Z unterscheidet sich zwischen den Layern um etwa {difference}, und diese Einpassung lässt Höhen unverändert. Um sie zu ändern, fahren Sie mit „Höhen einpassen“ fort.</translation>
</message>
<message>
  <source>Strongly correlated parameters: {pairs}. They stand in for each other, which does no harm inside the area. Use them only as a set, and do not round or interpret one alone.</source>
  <translation>Stark korrelierte Parameter: {pairs}. Sie können einander ersetzen, was innerhalb des Gebiets nicht schadet. Verwenden Sie sie nur als vollständigen Satz, und runden oder deuten Sie keinen für sich allein.</translation>
</message>
<message>
  <source>Not significant at the 5 % level: {parameters}. A simpler model may serve as well.</source>
  <translation>Auf dem 5-%-Niveau nicht signifikant: {parameters}. Ein einfacheres Modell kann ebenso gut sein.</translation>
</message>
<message>
  <source>The local points seem to be geocentric X, Y and Z. Assign their layer a geocentric CRS.</source>
  <translation>Die lokalen Punkte scheinen geozentrische X, Y und Z zu sein. Weisen Sie ihrem Layer ein geozentrisches KBS zu.</translation>
</message>
<message>
  <source>The model '{model}' suits the points better, but cannot be used. {reason}</source>
  <translation>Das Modell '{model}' passt besser zu den Punkten, kann aber nicht verwendet werden. {reason}</translation>
</message>
<message>
  <source>The model '{model}' follows it, but so would a warp between so few places. Add a point in another place.</source>
  <translation>Das Modell „{model}“ folgt ihm, aber eine Verzerrung zwischen so wenigen Orten täte das auch. Ergänzen Sie einen Punkt an einem anderen Ort.</translation>
</message>
<message>
  <source>No model suits these layers. Check their CRSs.</source>
  <translation>Kein Modell passt zu diesen Layern. Prüfen Sie ihre KBS.</translation>
</message>
<message>
  <source>Chosen model: {model}. So few points cannot show that another would do better.</source>
  <translation>Gewähltes Modell: {model}. So wenige Punkte können nicht zeigen, dass ein anderes besser wäre.</translation>
</message>
<message>
  <source>Chosen model: {model}. It predicts best, and every simpler model is significantly worse.</source>
  <translation>Gewähltes Modell: {model}. Es sagt am besten voraus, und jedes einfachere Modell ist signifikant schlechter.</translation>
</message>
<message>
  <source>Chosen model: {model}, the simplest that is not significantly worse than the best ({best}).</source>
  <translation>Gewähltes Modell: {model}, das einfachste, das nicht signifikant schlechter ist als das beste ({best}).</translation>
</message>
<message>
  <source>significantly worse</source>
  <translation>signifikant schlechter</translation>
</message>
<message>
  <source>not clearly better</source>
  <translation>nicht deutlich besser</translation>
</message>
<message>
  <source>needs a known unit</source>
  <translation>braucht eine bekannte Einheit</translation>
</message>
<message>
  <source>too few points to check it</source>
  <translation>zu wenige Punkte, um es zu prüfen</translation>
</message>
<message>
  <source>too few places to check it</source>
  <translation>zu wenige Orte, um es zu prüfen</translation>
</message>
<message>
  <source>as good, but less simple</source>
  <translation>ebenso gut, aber weniger einfach</translation>
</message>
<message>
  <source>The models that were tried, compared without the blunders</source>
  <translation>Die ausprobierten Modelle, ohne die groben Fehler verglichen</translation>
</message>
<message>
  <source>Outcome</source>
  <translation>Ergebnis</translation>
</message>
<message>
  <source>Too few points: the study needs at least four common points. Add points.</source>
  <translation>Zu wenige Punkte: Die Untersuchung braucht mindestens vier Passpunkte. Fügen Sie Punkte hinzu.</translation>
</message>
<message>
  <source>Dropping the height constraint helps significantly: the horizontal r.m.s. falls from {before} to {after} (p = {tail:.2g}). Use the fit without height constraint (Reit 2010, §7.12).</source>
  <translation>Der Verzicht auf den Höhenzwang hilft signifikant: Der RMS der Lage sinkt von {before} auf {after} (p = {tail:.2g}). Verwenden Sie die Einpassung ohne Höhenzwang (Reit 2010, §7.12).</translation>
</message>
<message>
  <source>Dropping the height constraint does not help significantly: the horizontal r.m.s. goes from {before} to {after} (p = {tail:.2g}). Keep the constraint, or the tilts will follow the noise (Reit 2010, §7.12).</source>
  <translation>Der Verzicht auf den Höhenzwang hilft nicht signifikant: Der RMS der Lage ändert sich von {before} auf {after} (p = {tail:.2g}). Behalten Sie den Höhenzwang bei, sonst folgen die Kippungen dem Rauschen (Reit 2010, §7.12).</translation>
</message>
<message>
  <source>a coordinate is missing. Complete the line, or remove it.</source>
  <translation>Eine Koordinate fehlt. Vervollständigen oder entfernen Sie die Zeile.</translation>
</message>
<message>
  <source>metres and feet are mixed. Export the job again in one unit.</source>
  <translation>Meter und Fuß sind gemischt. Exportieren Sie den Job erneut in einer Einheit.</translation>
</message>
<message>
  <source>{value} is no whole GSI word. The file is cut or damaged; export it again.</source>
  <translation>{value} ist kein vollständiges GSI-Wort. Die Datei ist abgeschnitten oder beschädigt; exportieren Sie sie erneut.</translation>
</message>
<message>
  <source>{value} is not a usable number. Correct it.</source>
  <translation>{value} ist keine brauchbare Zahl. Korrigieren Sie den Wert.</translation>
</message>
<message>
  <source>The file is not whole XML ({reason}). Export it again.</source>
  <translation>Die Datei ist kein vollständiges XML ({reason}). Exportieren Sie sie erneut.</translation>
</message>
<message>
  <source>LandXML has no document type, and entities are not expanded. Remove it, or export the file again.</source>
  <translation>LandXML hat keinen Dokumenttyp, und Entitäten werden nicht aufgelöst. Entfernen Sie ihn, oder exportieren Sie die Datei erneut.</translation>
</message>
<message>
  <source>the unit {unit} is not read. Export the file in metres or feet.</source>
  <translation>die Einheit {unit} wird nicht gelesen. Exportieren Sie die Datei in Meter oder Fuß.</translation>
</message>
<message>
  <source>The file names {stated} as its CRS, but {crs} was chosen and is used.</source>
  <translation>Die Datei nennt {stated} als KBS, aber {crs} wurde gewählt und wird verwendet.</translation>
</message>
<message>
  <source>Every point has the id {id}, so that column is rather a code. Name the columns.</source>
  <translation>Jeder Punkt hat die ID {id}; die Spalte ist also eher ein Code. Benennen Sie die Spalten.</translation>
</message>
<message>
  <source>The list holds two systems. The reference one begins at {reference}, and the local one at {local}.</source>
  <translation>Die Liste enthält zwei Systeme. Das Referenzsystem beginnt bei {reference}, das lokale bei {local}.</translation>
</message>
<message>
  <source>If that is wrong, name the columns.</source>
  <translation>Ist das falsch, geben Sie die Spalten an.</translation>
</message>
<message>
  <source>The file is in feet, without saying which, and {crs} is not. Choose the CRS in feet.</source>
  <translation>Die Datei ist in Fuß, ohne zu sagen in welchem, und {crs} ist es nicht. Wählen Sie das KBS in Fuß.</translation>
</message>
<message>
  <source>The file's unit is {unit}, and its numbers were kept. Set the unit of the local coordinates in the fit.</source>
  <translation>Die Einheit der Datei ist {unit}; die Zahlen wurden beibehalten. Geben Sie in der Einpassung die Einheit der lokalen Koordinaten an.</translation>
</message>
<message>
  <source>The file's unit is {unit}. The coordinates were converted to that of {crs}.</source>
  <translation>Die Einheit der Datei ist {unit}. Die Koordinaten wurden in die von {crs} umgerechnet.</translation>
</message>
<message>
  <source>The heights are in {unit}, and were converted to metres, or to the CRS's unit of height.</source>
  <translation>Die Höhen sind in {unit} und wurden in Meter oder in die Höheneinheit des KBS umgerechnet.</translation>
</message>
<message>
  <source>the coordinates are angles, but {crs} is not geographic. Choose the geographic CRS.</source>
  <translation>Die Koordinaten sind Winkel, aber {crs} ist nicht geographisch. Wählen Sie das geographische KBS.</translation>
</message>
<message>
  <source>this point is not on the earth in {crs}. Check the CRS, the axis order and the numbers.</source>
  <translation>Dieser Punkt liegt in {crs} nicht auf der Erde. Prüfen Sie das KBS, die Achsenreihenfolge und die Zahlen.</translation>
</message>
<message>
  <source>Geocentric points need X, Y and Z that lie on the earth. Check the CRS and the columns.</source>
  <translation>Geozentrische Punkte brauchen X, Y und Z, die auf der Erde liegen. Prüfen Sie das KBS und die Spalten.</translation>
</message>
<message>
  <source>The coordinates were read as geocentric X, Y and Z.</source>
  <translation>Die Koordinaten wurden als geozentrische X, Y und Z gelesen.</translation>
</message>
<message>
  <source>They were converted to {crs}, on its own datum.</source>
  <translation>Sie wurden ohne Datumswechsel in {crs} umgerechnet.</translation>
</message>
<message>
  <source>In the local system {column} was taken as {axis}, since the points would otherwise be mirrored.</source>
  <translation>Im lokalen System wurde {column} als {axis} genommen, da die Punkte sonst gespiegelt wären.</translation>
</message>
<message>
  <source>One coordinate is the same in all rows, or only counts them. Check the file, or name the columns.</source>
  <translation>Eine Koordinate ist in allen Zeilen gleich oder zählt sie nur. Prüfen Sie die Datei, oder benennen Sie die Spalten.</translation>
</message>
<message>
  <source>The heights are about {height:.0f}. If that column is a coordinate or a code, name the columns.</source>
  <translation>Die Höhen liegen bei etwa {height:.0f}. Ist die Spalte eine Koordinate oder ein Code, benennen Sie die Spalten.</translation>
</message>
<message>
  <source>These points lie far from all others: {ids} (the first on line {line}).</source>
  <translation>Diese Punkte liegen weit von allen anderen: {ids} (der erste in Zeile {line}).</translation>
</message>
<message>
  <source>Look for a wrong digit, or another system.</source>
  <translation>Suchen Sie nach einer falschen Ziffer oder einem anderen System.</translation>
</message>
<message>
  <source>Their east and north seem to be exchanged.</source>
  <translation>Ihr Ost- und Nordwert scheinen vertauscht zu sein.</translation>
</message>
<message>
  <source>{path} holds no points with coordinates. Export the coordinates, and not only the observations.</source>
  <translation>{path} enthält keine Punkte mit Koordinaten. Exportieren Sie die Koordinaten und nicht nur die Beobachtungen.</translation>
</message>
<message>
  <source>Read {count} points as {format}.</source>
  <translation>{count} Punkte als {format} gelesen.</translation>
</message>
<message>
  <source>{path} is a {format} file, which is not read. In the program that made it, export the points' coordinates as CSV, .xlsx or LandXML.</source>
  <translation>{path} ist eine Datei vom Typ {format}, der nicht gelesen wird. Exportieren Sie die Koordinaten der Punkte im erzeugenden Programm als CSV, .xlsx oder LandXML.</translation>
</message>
<message>
  <source>{path} is no list but a map file. Add it to QGIS as a layer, and give that to the fit.</source>
  <translation>{path} ist keine Liste, sondern eine Kartendatei. Fügen Sie sie QGIS als Layer hinzu und geben Sie diesen der Einpassung.</translation>
</message>
<message>
  <source>the file ends too early. It is cut or damaged; export it again.</source>
  <translation>die Datei endet zu früh. Sie ist abgeschnitten oder beschädigt; exportieren Sie sie erneut.</translation>
</message>
<message>
  <source>The vertices of lines ({count}) are no points, and were left out.</source>
  <translation>Die Stützpunkte der Linien ({count}) sind keine Punkte und wurden weggelassen.</translation>
</message>
<message>
  <source>the coordinates do not stand in the format's columns. Export the file again.</source>
  <translation>die Koordinaten stehen nicht in den Spalten des Formats. Exportieren Sie die Datei erneut.</translation>
</message>
<message>
  <source>No such sheet with coordinates was found. The sheets are: {sheets}.</source>
  <translation>Ein solches Blatt mit Koordinaten wurde nicht gefunden. Die Blätter sind: {sheets}.</translation>
</message>
<message>
  <source>The sheet {sheet} was read. To read another, name it: {others}.</source>
  <translation>Das Blatt {sheet} wurde gelesen. Um ein anderes zu lesen, nennen Sie es: {others}.</translation>
</message>
<message>
  <source>Points disabled in the Georeferencer were left out: {ids}.</source>
  <translation>In der Georeferenzierung deaktivierte Punkte wurden ausgelassen: {ids}.</translation>
</message>
<message>
  <source>The warning limit must be at least 1, and no higher than the rejection limit.</source>
  <translation>Die Warngrenze muss mindestens 1 betragen und darf nicht über der Verwerfungsgrenze liegen.</translation>
</message>
<message>
  <source>Scale of the baselines against the control</source>
  <translation>Maßstab der Basislinien gegenüber den Festpunkten</translation>
</message>
<message>
  <source>Their rotation, clockwise</source>
  <translation>Ihre Drehung, im Uhrzeigersinn</translation>
</message>
<message>
  <source>These control stations are not in the network: {names}. Check their names against {stations}, or filter them out.</source>
  <translation>Diese Festpunkte gehören nicht zum Netz: {names}. Vergleichen Sie ihre Namen mit {stations}, oder filtern Sie sie heraus.</translation>
</message>
<message>
  <source>A free network has nothing to find a scale and a rotation against. Hold the control fixed, or do not solve for them.</source>
  <translation>Einem freien Netz fehlt der Bezug, um Maßstab und Drehung zu bestimmen. Halten Sie die Festpunkte fest, oder entfernen Sie den Haken bei „Maßstab und Drehung mitschätzen“.</translation>
</message>
<message>
  <source>No control stations are given to hold fixed. Give them, or adjust the network free.</source>
  <translation>Es sind keine Festpunkte angegeben, die festgehalten werden könnten. Geben Sie welche an, oder gleichen Sie das Netz frei aus.</translation>
</message>
<message>
  <source>The station to hold in height must be one of the control stations. Check its name.</source>
  <translation>Die in der Höhe festzuhaltende Station muss einer der Festpunkte sein. Prüfen Sie ihren Namen.</translation>
</message>
<message>
  <source>a station's name is missing. Fill it in.</source>
  <translation>Ein Stationsname fehlt. Tragen Sie ihn ein.</translation>
</message>
<message>
  <source>the baseline leads from station {name} to itself. Correct the names.</source>
  <translation>Die Basislinie führt von Station {name} zu ihr selbst. Korrigieren Sie die Namen.</translation>
</message>
<message>
  <source>the vector is missing, zero or longer than the earth is wide. Correct it.</source>
  <translation>Der Vektor fehlt, ist null oder länger als der Erddurchmesser. Korrigieren Sie ihn.</translation>
</message>
<message>
  <source>the covariance of {name} is not positive definite. Check its values, and that they are in m².</source>
  <translation>Die Kovarianzmatrix von {name} ist nicht positiv definit. Prüfen Sie ihre Werte und ob sie in m² angegeben sind.</translation>
</message>
<message>
  <source>There are no baselines. Check the input, and whether all are marked as rejected.</source>
  <translation>Es gibt keine Basislinien. Prüfen Sie die Eingabe und ob alle als verworfen markiert sind.</translation>
</message>
<message>
  <source>The network is in {count} separate parts: {parts}. Add baselines that join them, look for misspelt names and rejected baselines, or adjust each part by itself.</source>
  <translation>Das Netz zerfällt in {count} getrennte Teile: {parts}. Fügen Sie verbindende Basislinien hinzu, suchen Sie nach falsch geschriebenen Namen und verworfenen Basislinien, oder gleichen Sie jeden Teil für sich aus.</translation>
</message>
<message>
  <source>No station has a known position, so the network was placed by the tilt of its baselines, in the northern hemisphere. Its shape is right, but its coordinates may be off by any amount. Give a known station.</source>
  <translation>Keine Station hat eine bekannte Position, daher wurde das Netz anhand der Neigung seiner Basislinien auf der Nordhalbkugel platziert. Seine Form stimmt, seine Koordinaten können aber beliebig falsch sein. Geben Sie eine bekannte Station an.</translation>
</message>
<message>
  <source>The network is too large: the limit is {stations} stations and {baselines} baselines. Split it.</source>
  <translation>Das Netz ist zu groß: Zulässig sind {stations} Stationen und {baselines} Basislinien. Teilen Sie es.</translation>
</message>
<message>
  <source>The large residuals point to station {station} in session {session}: its set-up there differs from its others by {up} up, {north} north and {east} east. Check the antenna height and the centring.</source>
  <translation>Die großen Verbesserungen deuten auf Station {station} in Session {session}: Ihre dortige Aufstellung weicht von den übrigen um {up} in der Höhe, {north} nach Norden und {east} nach Osten ab. Prüfen Sie die Antennenhöhe und die Zentrierung.</translation>
</message>
<message>
  <source>{count} of the {total} baselines with the largest residuals share the station {name}. Check its set-up and its sky view.</source>
  <translation>{count} der {total} Basislinien mit den größten Verbesserungen haben die Station {name} gemeinsam. Prüfen Sie dort die Aufstellung und die Himmelssicht.</translation>
</message>
<message>
  <source>{count} of the {total} baselines with the largest residuals belong to session {name}. Check its processing, or measure it again.</source>
  <translation>{count} der {total} Basislinien mit den größten Verbesserungen gehören zur Session {name}. Prüfen Sie deren Auswertung, oder messen Sie sie neu.</translation>
</message>
<message>
  <source>not checked</source>
  <translation>nicht geprüft</translation>
</message>
<message>
  <source>pass</source>
  <translation>bestanden</translation>
</message>
<message>
  <source>warning</source>
  <translation>Warnung</translation>
</message>
<message>
  <source>rejection</source>
  <translation>Verwerfung</translation>
</message>
<message>
  <source>All {count} rejected loops and repeats pass through {stations}. Check the antenna heights and the centring there.</source>
  <translation>Alle {count} verworfenen Schleifen und Mehrfachmessungen führen über {stations}. Prüfen Sie dort die Antennenhöhen und die Zentrierung.</translation>
</message>
<message>
  <source>this kind of record is not supported. Use B, C and D records.</source>
  <translation>Diese Satzart wird nicht unterstützt. Verwenden Sie B-, C- und D-Sätze.</translation>
</message>
<message>
  <source>the session has {found} vectors, not the {count} that it announces. The file is truncated or damaged.</source>
  <translation>Die Session hat {found} Vektoren statt der angekündigten {count}. Die Datei ist abgeschnitten oder beschädigt.</translation>
</message>
<message>
  <source>a correlation refers to no vector of its session. Correct it.</source>
  <translation>Eine Korrelation verweist auf keinen Vektor ihrer Session. Korrigieren Sie sie.</translation>
</message>
<message>
  <source>correlations of the session are missing. The file is truncated or damaged.</source>
  <translation>Es fehlen Korrelationen der Session. Die Datei ist abgeschnitten oder beschädigt.</translation>
</message>
<message>
  <source>the session's covariance is not positive definite. Check its correlations.</source>
  <translation>Die Kovarianzmatrix der Session ist nicht positiv definit. Prüfen Sie ihre Korrelationen.</translation>
</message>
<message>
  <source>Line {line}</source>
  <translation>Zeile {line}</translation>
</message>
<message>
  <source>columns {start} to {end} should hold a whole number. The file is truncated or damaged.</source>
  <translation>In den Spalten {start} bis {end} sollte eine ganze Zahl stehen. Die Datei ist abgeschnitten oder beschädigt.</translation>
</message>
<message>
  <source>The accuracy is unknown.</source>
  <translation>Die Genauigkeit ist unbekannt.</translation>
</message>
<message>
  <source>No baseline is checked by another. Measure more, so that they form loops.</source>
  <translation>Keine Basislinie wird durch eine andere kontrolliert. Messen Sie weitere, sodass Schleifen entstehen.</translation>
</message>
<message>
  <source>These baselines have standardised residuals above the rejection limit: {names}.</source>
  <translation>Diese Basislinien haben normierte Verbesserungen über der Verwerfungsgrenze: {names}.</translation>
</message>
<message>
  <source>Nothing checks these baselines, so an error in one goes straight into the coordinates: {names}.</source>
  <translation>Diese Basislinien sind unkontrolliert; ein Fehler in einer von ihnen geht daher direkt in die Koordinaten ein: {names}.</translation>
</message>
<message>
  <source>σ₀ is significantly above 1. There are blunders, the weights are too hopeful, or the control does not agree with the baselines.</source>
  <translation>σ₀ liegt signifikant über 1. Es gibt grobe Fehler, die Gewichte sind zu optimistisch, oder die Festpunkte passen nicht zu den Basislinien.</translation>
</message>
<message>
  <source>Neighbouring stations are determined to about {horizontal} horizontally and {up} in height.</source>
  <translation>Benachbarte Stationen sind auf etwa {horizontal} in der Lage und {up} in der Höhe genau bestimmt.</translation>
</message>
<message>
  <source>After that, σ₀ is {sigma0:.2f}, with {degrees} degrees of freedom.</source>
  <translation>Danach beträgt σ₀ {sigma0:.2f} bei {degrees} Freiheitsgraden.</translation>
</message>
<message>
  <source>σ₀ is {sigma0:.2f}, with {degrees} degrees of freedom; near 1, the weights are right.</source>
  <translation>σ₀ beträgt {sigma0:.2f} bei {degrees} Freiheitsgraden; liegt es nahe 1, stimmen die Gewichte.</translation>
</message>
<message>
  <source>Of {count} baselines, {suspect} are above the warning limit, {down} down-weighted and {rejected} rejected.</source>
  <translation>Von {count} Basislinien liegen {suspect} über der Warngrenze, {down} sind herabgewichtet und {rejected} verworfen.</translation>
</message>
<message>
  <source>The weights were too hopeful, or the control does not agree with the baselines. Before any baseline was judged, the standard errors were multiplied by {horizontal:.1f} horizontally and {up:.1f} in height.</source>
  <translation>Die Gewichte waren zu optimistisch, oder die Festpunkte passen nicht zu den Basislinien. Vor der Beurteilung der Basislinien wurden die Standardabweichungen in der Lage mit {horizontal:.1f} und in der Höhe mit {up:.1f} multipliziert.</translation>
</message>
<message>
  <source>{share:.0f} % of the baselines were rejected, so the rest look better than the network is. Look for a common cause, such as the weights, the control or one station.</source>
  <translation>{share:.0f} % der Basislinien wurden verworfen, daher sieht der Rest besser aus, als das Netz ist. Suchen Sie eine gemeinsame Ursache, etwa die Gewichte, die Festpunkte oder eine Station.</translation>
</message>
<message>
  <source>The control cannot determine the network. Solving for scale and rotation takes two or more control stations, well apart.</source>
  <translation>Die Festpunkte reichen nicht aus, um das Netz festzulegen. Um Maßstab und Drehung mitzuschätzen, sind mindestens zwei weit auseinanderliegende Festpunkte nötig.</translation>
</message>
<message>
  <source>This is no Trimble, NGS or RTKLIB file, and has no line with the headings from, to, dx, dy and dz. Add one.</source>
  <translation>Dies ist keine Trimble-, NGS- oder RTKLIB-Datei, und sie hat keine Zeile mit den Überschriften from, to, dx, dy und dz. Fügen Sie eine hinzu.</translation>
</message>
<message>
  <source>it has more values than there are headings. Is there a separator inside a value?</source>
  <translation>Es gibt mehr Werte als Überschriften. Steht ein Trennzeichen innerhalb eines Werts?</translation>
</message>
<message>
  <source>the header names no base station. Process a baseline, and keep the header.</source>
  <translation>Der Dateikopf nennt keine Basisstation. Werten Sie eine Basislinie aus und behalten Sie den Dateikopf bei.</translation>
</message>
<message>
  <source>no solution follows. Check that the observations overlap, and the navigation file.</source>
  <translation>Es folgt keine Lösung. Prüfen Sie die Navigationsdatei und ob sich die Beobachtungen überlappen.</translation>
</message>
<message>
  <source>the solution has too few values. The file is truncated or damaged.</source>
  <translation>Die Lösung hat zu wenige Werte. Die Datei ist abgeschnitten oder beschädigt.</translation>
</message>
<message>
  <source>the solution is from code only, or no baseline. Process it from carrier phase, in static mode.</source>
  <translation>die Lösung beruht nur auf Code oder ist keine Basislinie. Werten Sie sie mit der Trägerphase im statischen Modus aus.</translation>
</message>
<message>
  <source>the solution is not static. Process it in static mode.</source>
  <translation>Die Lösung ist nicht statisch. Werten Sie im statischen Modus aus.</translation>
</message>
<message>
  <source>the base station's position is incomplete. The file is damaged.</source>
  <translation>Die Position der Basisstation ist unvollständig. Die Datei ist beschädigt.</translation>
</message>
<message>
  <source>the heights are not ellipsoidal. Write the solution as X, Y and Z.</source>
  <translation>Die Höhen sind nicht ellipsoidisch. Geben Sie die Lösung als X, Y und Z aus.</translation>
</message>
<message>
  <source>{path} is not a whole RINEX observation file. Unpack it first if it is compressed.</source>
  <translation>{path} ist keine vollständige RINEX-Beobachtungsdatei. Entpacken Sie die Datei zuerst, falls sie komprimiert ist.</translation>
</message>
<message>
  <source>The baseline table lacks the columns {missing}. It has: {headings}.</source>
  <translation>Der Basislinientabelle fehlen die Spalten {missing}. Sie enthält: {headings}.</translation>
</message>
<message>
  <source>These rows hold units or totals, and were skipped: {rows}.</source>
  <translation>Diese Zeilen enthalten Einheiten oder Summen und wurden übersprungen: {rows}.</translation>
</message>
<message>
  <source>The column {column} is in {unit}. Give vectors in metres, and covariances in square metres.</source>
  <translation>Die Spalte {column} ist in {unit}. Geben Sie Vektoren in Meter und Kovarianzen in Quadratmeter an.</translation>
</message>
<message>
  <source>the covariances with other baselines are cut short. Keep baselines in a GeoPackage, not a shapefile.</source>
  <translation>Die Kovarianzen mit anderen Basislinien sind abgeschnitten. Speichern Sie Basislinien in einem GeoPackage, nicht in einem Shapefile.</translation>
</message>
<message>
  <source>The vectors are not from mark to mark. Export them so from Trimble's program.</source>
  <translation>Die Vektoren führen nicht von Vermarkung zu Vermarkung. Exportieren Sie sie in dieser Form (mark to mark) aus dem Trimble-Programm.</translation>
</message>
<message>
  <source>the vector has too few values. The file is truncated or damaged.</source>
  <translation>Der Vektor hat zu wenige Werte. Die Datei ist abgeschnitten oder beschädigt.</translation>
</message>
<message>
  <source>the file ends among its vectors. It is truncated.</source>
  <translation>Die Datei endet mitten in den Vektoren. Sie ist abgeschnitten.</translation>
</message>
<message>
  <source>The unit {unit} is not known. Export the file in metres.</source>
  <translation>Die Einheit {unit} ist unbekannt. Exportieren Sie die Datei in Metern.</translation>
</message>
<message>
  <source>Standard errors and their factors must be positive. Correct them.</source>
  <translation>Standardabweichungen und ihre Faktoren müssen positiv sein. Korrigieren Sie sie.</translation>
</message>
<message>
  <source>{name} has no covariance. Give it one, or use the standard weights.</source>
  <translation>{name} hat keine Kovarianzmatrix. Geben Sie eine an, oder verwenden Sie die Standardgewichte.</translation>
</message>
<message>
  <source>The reference benchmarks need a projected or geographic CRS. Assign them one.</source>
  <translation>Die Referenzfestpunkte brauchen ein projiziertes oder geographisches KBS. Weisen Sie ihnen eines zu.</translation>
</message>
<message>
  <source>{crs} is not in metres, so the heights may not be either. State the units of both layers' heights, among the advanced parameters of 'Fit heights'.</source>
  <translation>{crs} ist nicht in Metern, die Höhen also womöglich auch nicht. Geben Sie die Höheneinheiten beider Layer in den erweiterten Parametern von „Höhen einpassen“ an.</translation>
</message>
<message>
  <source>The benchmarks are in {heights}, and the transformation starts from {positions}. Reproject them.</source>
  <translation>Die Festpunkte sind in {heights}, und die Transformation geht von {positions} aus. Reprojizieren Sie sie.</translation>
</message>
<message>
  <source>The local heights vary {ratio:.4g} times as much as the reference heights, so they are in another unit. Set the units of the heights.</source>
  <translation>Die lokalen Höhen schwanken {ratio:.4g}-mal so stark wie die Referenzhöhen, haben also eine andere Einheit. Geben Sie die Einheiten der Höhen an.</translation>
</message>
<message>
  <source>The geoid grid does not cover the area. Use one that does, or leave out the outermost points: {ids}.</source>
  <translation>Das Geoidgitter deckt das Gebiet nicht ab. Verwenden Sie ein passendes, oder lassen Sie die äußersten Punkte weg: {ids}.</translation>
</message>
<message>
  <source>none</source>
  <translation>keine</translation>
</message>
<message>
  <source>The geoid was taken off first, with the {role} heights as those above the ellipsoid. It leaves {rest}.</source>
  <translation>Das Geoid wurde zuerst abgezogen, mit den Höhen im Layer ({role}) als den ellipsoidischen. Es bleiben {rest}.</translation>
</message>
<message>
  <source>That is more than without it, so neither height seems to be ellipsoidal. Leave the geoid out.</source>
  <translation>Das ist mehr als ohne es; keine der Höhen scheint ellipsoidisch zu sein. Lassen Sie das Geoid weg.</translation>
</message>
<message>
  <source>Constant height difference</source>
  <translation>Konstanter Höhenunterschied</translation>
</message>
<message>
  <source>Inclined plane</source>
  <translation>Geneigte Ebene</translation>
</message>
<message>
  <source>Smooth surface (collocation)</source>
  <translation>Glatte Fläche (Kollokation)</translation>
</message>
<message>
  <source>The model {model} takes {fewest} to {most} benchmarks, and there are {count}. Choose another.</source>
  <translation>Das Modell {model} braucht {fewest} bis {most} Festpunkte, und es sind {count}. Wählen Sie ein anderes.</translation>
</message>
<message>
  <source>The benchmarks lie along one line, which shows no slope across it. Add more.</source>
  <translation>Die Festpunkte liegen auf einer Linie, die keine Neigung quer dazu zeigt. Ergänzen Sie weitere.</translation>
</message>
<message>
  <source>Chosen model: {model}, the simplest that the benchmarks support.</source>
  <translation>Gewähltes Modell: {model}, das einfachste, das die Festpunkte stützen.</translation>
</message>
<message>
  <source>The model '{model}' would do better: expect about {error} with it.</source>
  <translation>Das Modell „{model}“ wäre besser: Mit ihm ist etwa {error} zu erwarten.</translation>
</message>
<message>
  <source>With so few benchmarks the accuracy is a rough estimate, and a blunder can go unseen.</source>
  <translation>Bei so wenigen Höhenfestpunkten ist die Genauigkeit grob geschätzt, und ein grober Fehler kann unentdeckt bleiben.</translation>
</message>
<message>
  <source>Expected error (m)</source>
  <translation>Erwarteter Fehler (m)</translation>
</message>
<message>
  <source>Too few of the benchmarks agree, or lie apart, for a surface. Choose another model.</source>
  <translation>Zu wenige Festpunkte stimmen überein oder liegen auseinander für eine Fläche. Wählen Sie ein anderes Modell.</translation>
</message>
<message>
  <source>The surface is stored as {count} triangles, within {difference} of the model. Outside the area it fades to a plane.</source>
  <translation>Die Fläche ist als {count} Dreiecke gespeichert, innerhalb von {difference} zum Modell. Außerhalb des Gebiets geht sie in eine Ebene über.</translation>
</message>
<message>
  <source>shift east</source>
  <translation>Verschiebung Ost</translation>
</message>
<message>
  <source>shift north</source>
  <translation>Verschiebung Nord</translation>
</message>
<message>
  <source>height offset</source>
  <translation>Höhenversatz</translation>
</message>
<message>
  <source>slope east</source>
  <translation>Neigung Ost</translation>
</message>
<message>
  <source>slope north</source>
  <translation>Neigung Nord</translation>
</message>
<message>
  <source>Vertical offset</source>
  <translation>Höhenversatz</translation>
</message>
<message>
  <source>Reference height = local height + offset, in metres.</source>
  <translation>Referenzhöhe = lokale Höhe + Versatz, in Meter.</translation>
</message>
<message>
  <source>Inclination in latitude</source>
  <translation>Neigung in der Breite</translation>
</message>
<message>
  <source>Inclination in longitude</source>
  <translation>Neigung in der Länge</translation>
</message>
<message>
  <source>Latitude of the evaluation point</source>
  <translation>Breite des Bezugspunkts</translation>
</message>
<message>
  <source>Longitude of the evaluation point</source>
  <translation>Länge des Bezugspunkts</translation>
</message>
<message>
  <source>EPSG's Vertical Offset and Slope (method 1046), from the local to the reference heights.</source>
  <translation>EPSG-Methode 1046, Vertical Offset and Slope, von den lokalen Höhen zu den Referenzhöhen.</translation>
</message>
<message>
  <source>Heights, towards the reference system</source>
  <translation>Höhen, zum Referenzsystem</translation>
</message>
<message>
  <source>A surface in degrees cannot cross the date line. Reproject the benchmarks first.</source>
  <translation>Eine Fläche in Grad kann die Datumsgrenze nicht überqueren. Reprojizieren Sie zuerst die Festpunkte.</translation>
</message>
<message>
  <source>it is unclear which columns are the degrees. Write each angle as one value, such as 59:20:10.5.</source>
  <translation>es ist unklar, welche Spalten die Grade sind. Schreiben Sie jeden Winkel als einen Wert, etwa 59:20:10.5.</translation>
</message>
<message>
  <source>it lacks the degrees, minutes and seconds that the other lines have. Correct it.</source>
  <translation>Der Zeile fehlen die Grad, Minuten und Sekunden, die die anderen Zeilen haben. Korrigieren Sie sie.</translation>
</message>
<message>
  <source>The list has no column {name}. Its headings are: {headings}.</source>
  <translation>Die Liste hat keine Spalte {name}. Ihre Überschriften sind: {headings}.</translation>
</message>
<message>
  <source>The columns must include east and north. Write them as in: id, north, east, height.</source>
  <translation>Die Spalten müssen east (Rechtswert) und north (Hochwert) enthalten. Schreiben Sie zum Beispiel: id, north, east, height.</translation>
</message>
<message>
  <source>{column} was assumed to be {axis}, since only then do the points lie in the area of {crs}.</source>
  <translation>{column} wurde als {axis} gelesen, da die Punkte nur so im Gebiet von {crs} liegen.</translation>
</message>
<message>
  <source>North was taken to be first, as is usual in this format.</source>
  <translation>Der Nordwert wurde als erster genommen, wie in diesem Format üblich.</translation>
</message>
<message>
  <source>The list does not say which coordinate is east, so {column} was assumed to be {axis}. Nordic, German and many American lists put north first. If the guess is wrong, set the axis order.</source>
  <translation>Aus der Liste geht nicht hervor, welche Koordinate der Rechtswert ist, daher wurde {column} als {axis} gelesen. In nordischen, deutschen und vielen amerikanischen Listen steht der Hochwert zuerst. Ist die Annahme falsch, stellen Sie die Achsenreihenfolge ein.</translation>
</message>
<message>
  <source>The eastings begin with the zone number {zone}, which {crs} does not use. It was taken off.</source>
  <translation>Die Ostwerte beginnen mit der Zonennummer {zone}, die {crs} nicht verwendet. Sie wurde entfernt.</translation>
</message>
<message>
  <source>They would fit with east and north exchanged. Check the axis order and the headings.</source>
  <translation>Mit vertauschtem Ost- und Nordwert würden sie passen. Prüfen Sie die Achsenreihenfolge und die Überschriften.</translation>
</message>
<message>
  <source>They look like degrees. Choose the geographic CRS.</source>
  <translation>Sie sehen wie Grad aus. Wählen Sie das geographische KBS.</translation>
</message>
<message>
  <source>Eastings that begin with {zone} belong to zone {zone}. Choose the CRS of that zone.</source>
  <translation>Ostwerte, die mit {zone} beginnen, gehören zur Zone {zone}. Wählen Sie das KBS dieser Zone.</translation>
</message>
<message>
  <source>The eastings lack the zone number. Add it.</source>
  <translation>Den Ostwerten fehlt die Zonennummer. Ergänzen Sie sie.</translation>
</message>
<message>
  <source>They would fit with the opposite signs. Choose the CRS that counts west and south, or change them.</source>
  <translation>Mit umgekehrten Vorzeichen würden sie passen. Wählen Sie das KBS, das nach Westen und Süden zählt, oder ändern Sie die Vorzeichen.</translation>
</message>
<message>
  <source>East and north must then be exchanged too.</source>
  <translation>Ost- und Nordwert sind dann auch zu vertauschen.</translation>
</message>
<message>
  <source>They would fit in another unit. Choose the CRS that has the list's unit.</source>
  <translation>In einer anderen Einheit würden sie passen. Wählen Sie das KBS mit der Einheit der Liste.</translation>
</message>
<message>
  <source>Check the CRS; for a local grid, leave it empty.</source>
  <translation>Prüfen Sie das KBS; für ein lokales Netz lassen Sie es leer.</translation>
</message>
<message>
  <source>Points of the list lie outside the area of {crs}.</source>
  <translation>Punkte der Liste liegen außerhalb des Gebiets von {crs}.</translation>
</message>
<message>
  <source>the headings do not match the columns below them. Is there a space inside a heading, an id or a number? Save the list with semicolons, or name the columns.</source>
  <translation>die Überschriften passen nicht zu den Spalten darunter. Steht ein Leerzeichen in einer Überschrift, einer ID oder einer Zahl? Speichern Sie die Liste mit Semikolons, oder benennen Sie die Spalten.</translation>
</message>
<message>
  <source>a space may separate either two columns or the thousands of a number here. Save the list with semicolons.</source>
  <translation>ein Leerzeichen kann hier zwei Spalten oder die Tausender einer Zahl trennen. Speichern Sie die Liste mit Semikolons.</translation>
</message>
<message>
  <source>These lines hold no coordinates and were skipped: {lines}.</source>
  <translation>Diese Zeilen enthalten keine Koordinaten und wurden übersprungen: {lines}.</translation>
</message>
<message>
  <source>{path} is not a text file. Save it as CSV or plain text first.</source>
  <translation>{path} ist keine Textdatei. Speichern Sie die Datei zuerst als CSV oder reinen Text.</translation>
</message>
<message>
  <source>it has more than {limit} characters. Check that this is the right file.</source>
  <translation>Die Zeile hat mehr als {limit} Zeichen. Prüfen Sie, ob dies die richtige Datei ist.</translation>
</message>
<message>
  <source>{path} is empty. Check that this is the right file.</source>
  <translation>{path} ist leer. Prüfen Sie, ob dies die richtige Datei ist.</translation>
</message>
<message>
  <source>a quotation mark is not closed. Close it on the same line, or remove it.</source>
  <translation>Ein Anführungszeichen wird nicht geschlossen. Schließen Sie es in derselben Zeile, oder entfernen Sie es.</translation>
</message>
<message>
  <source>it is not {encoding} text. Name the right encoding, or save the file as UTF-8.</source>
  <translation>Der Text ist nicht in {encoding} kodiert. Geben Sie die richtige Kodierung an, oder speichern Sie die Datei als UTF-8.</translation>
</message>
<message>
  <source>{encoding} is not a known encoding. Use a name such as utf-8, cp1250 or cp850.</source>
  <translation>{encoding} ist keine bekannte Kodierung. Verwenden Sie einen Namen wie utf-8, cp1250 oder cp850.</translation>
</message>
<message>
  <source>The file is not UTF-8, so {encoding} was assumed. If {example} looks wrong, name the encoding.</source>
  <translation>Die Datei ist nicht UTF-8, daher wurde {encoding} angenommen. Sieht {example} falsch aus, geben Sie die Kodierung an.</translation>
</message>
<message>
  <source>the first coordinate</source>
  <translation>die erste Koordinate</translation>
</message>
<message>
  <source>The comma in numbers such as {example} was assumed to be a decimal comma, not a thousands separator.</source>
  <translation>Das Komma in Zahlen wie {example} wurde als Dezimalkomma gelesen, nicht als Tausendertrennzeichen.</translation>
</message>
<message>
  <source>{value} may have a decimal mark or a thousands separator. Write all numbers the same way.</source>
  <translation>{value} kann ein Dezimalzeichen oder ein Tausendertrennzeichen enthalten. Schreiben Sie alle Zahlen einheitlich.</translation>
</message>
<message>
  <source>{value} is not an angle: it takes one sign, and minutes and seconds below 60. Correct it.</source>
  <translation>{value} ist kein Winkel: Erlaubt sind ein einziges Vorzeichen sowie Minuten und Sekunden unter 60. Korrigieren Sie den Wert.</translation>
</message>
<message>
  <source>the O in {value} means east in German and west in French and Spanish. Write E or W.</source>
  <translation>das O in {value} bedeutet im Deutschen Ost, im Französischen und Spanischen West. Schreiben Sie E oder W.</translation>
</message>
<message>
  <source>No points were found. Each line needs two coordinates and may have an id, separated by commas, semicolons, tabs or spaces. Check line {line}.</source>
  <translation>Es wurden keine Punkte gefunden. Jede Zeile braucht zwei Koordinaten und darf eine ID haben, getrennt durch Kommas, Semikolons, Tabulatoren oder Leerzeichen. Prüfen Sie Zeile {line}.</translation>
</message>
<message>
  <source>no line has coordinates. Check that this is the right file.</source>
  <translation>Keine Zeile enthält Koordinaten. Prüfen Sie, ob dies die richtige Datei ist.</translation>
</message>
<message>
  <source>latitude and longitude are not in the same order on all lines. Make them so.</source>
  <translation>Breite und Länge stehen nicht in allen Zeilen in derselben Reihenfolge. Vereinheitlichen Sie das.</translation>
</message>
<message>
  <source>commas may separate both columns and decimals here. Save the list with semicolons, or name the columns.</source>
  <translation>Kommas könnten hier sowohl Spalten als auch Dezimalstellen trennen. Speichern Sie die Liste mit Semikolons, oder geben Sie die Spalten an.</translation>
</message>
<message>
  <source>the coordinates do not seem to stand where they are expected. Is a column missing, or is there a separator inside a number? Save the list with semicolons and headings, or name the columns.</source>
  <translation>die Koordinaten scheinen nicht dort zu stehen, wo sie erwartet werden. Fehlt eine Spalte, oder steht ein Trennzeichen in einer Zahl? Speichern Sie die Liste mit Semikolons und Überschriften, oder benennen Sie die Spalten.</translation>
</message>
<message>
  <source>The column {column} does not hold plain coordinates towards the east or north. Write angles as 59:20:10.5, and west and south with a minus sign; or name the columns, to take them as they are.</source>
  <translation>Die Spalte {column} enthält keine gewöhnlichen Koordinaten nach Osten oder Norden. Schreiben Sie Winkel als 59:20:10.5 und West und Süd mit Minuszeichen; oder benennen Sie die Spalten, um sie unverändert zu übernehmen.</translation>
</message>
<message>
  <source>column {number}</source>
  <translation>Spalte {number}</translation>
</message>
<message>
  <source>Read {count} points. Id: {id}. Coordinates: {first} and {second}. Height: {height}.</source>
  <translation>{count} Punkte gelesen. ID: {id}. Koordinaten: {first} und {second}. Höhe: {height}.</translation>
</message>
<message>
  <source>These points have no height: {ids}.</source>
  <translation>Diese Punkte haben keine Höhe: {ids}.</translation>
</message>
<message>
  <source>These lines look like points but are marked as comments, and were skipped: {lines}.</source>
  <translation>Diese Zeilen sehen wie Punkte aus, sind aber als Kommentare markiert und wurden übersprungen: {lines}.</translation>
</message>
<message>
  <source>it has {found} values, where {usual} are expected. Is one missing, or is there a separator inside an id or a number? Give every row the same columns, and put such a value in quotation marks.</source>
  <translation>sie hat {found} Werte, wo {usual} erwartet werden. Fehlt einer, oder steht ein Trennzeichen in einer ID oder einer Zahl? Geben Sie allen Zeilen dieselben Spalten, und setzen Sie einen solchen Wert in Anführungszeichen.</translation>
</message>
<message>
  <source>its values do not stand in the same columns as those of the other lines. Save the list with semicolons.</source>
  <translation>ihre Werte stehen nicht in denselben Spalten wie die der anderen Zeilen. Speichern Sie die Liste mit Semikolons.</translation>
</message>
<message>
  <source>{choice!r} is not one of the choices: {choices}.</source>
  <translation>{choice!r} gehört nicht zu den möglichen Werten: {choices}.</translation>
</message>
<message>
  <source>The points are coincident: in one of the layers they all lie in the same place, which cannot determine the model {model}. Check the coordinates, and add points spread over the area.</source>
  <translation>Die Punkte fallen zusammen: In einem der Layer liegen alle an derselben Stelle, sodass sich das Modell {model} nicht bestimmen lässt. Prüfen Sie die Koordinaten und fügen Sie über das Gebiet verteilte Punkte hinzu.</translation>
</message>
<message>
  <source>The points are collinear: they lie within {width} of one straight line, which cannot determine the model {model}. Add points away from the line, or choose a plane Helmert.</source>
  <translation>Die Punkte liegen auf einer Linie: Sie sind höchstens {width} von einer Geraden entfernt, sodass sich das Modell {model} nicht bestimmen lässt. Fügen Sie Punkte abseits der Geraden hinzu, oder wählen Sie eine ebene Helmert-Transformation.</translation>
</message>
<message>
  <source>The datum's origin must be a longitude and a latitude in degrees, or name its CRS.</source>
  <translation>Der Fundamentalpunkt des Datums muss als Länge und Breite in Grad oder mit seinem KBS angegeben werden.</translation>
</message>
<message>
  <source>Horizontal datum, {count} parameters</source>
  <translation>Lagedatum, {count} Parameter</translation>
</message>
<message>
  <source>Distortion of the local network</source>
  <translation>Verzerrung des lokalen Netzes</translation>
</message>
<message>
  <source>No origin was given for the datum, so the rotation is about the normal at the centre of the points.</source>
  <translation>Für das Datum wurde kein Fundamentalpunkt angegeben, daher wird um die Normale in der Mitte der Punkte gedreht.</translation>
</message>
<message>
  <source>Misalignment, ω</source>
  <translation>Fehlorientierung, ω</translation>
</message>
<message>
  <source>Longitude of the point whose normal is the axis</source>
  <translation>Länge des Punkts, dessen Normale die Drehachse ist</translation>
</message>
<message>
  <source>Latitude of that point</source>
  <translation>Breite dieses Punkts</translation>
</message>
<message>
  <source>The local datum</source>
  <translation>Das lokale Datum</translation>
</message>
<message>
  <source>r(local) = r(reference) + ω × r(reference) − t, with the rotation applied in full (Vaníček et al. 2002, eq. 7). t is the centre of the local ellipsoid in the reference system; the geocentric parameters below have the opposite signs.</source>
  <translation>r(lokal) = r(Referenz) + ω × r(Referenz) − t, wobei die Drehung streng angewendet wird (Vaníček et al. 2002, Gl. 7). t ist der Mittelpunkt des lokalen Ellipsoids im Referenzsystem; die geozentrischen Parameter weiter unten haben die umgekehrten Vorzeichen.</translation>
</message>
<message>
  <source>Translation {axis}</source>
  <translation>Verschiebung {axis}</translation>
</message>
<message>
  <source>Rotation {axis}</source>
  <translation>Drehung {axis}</translation>
</message>
<message>
  <source>In an area of this size these terms of the distortion are inseparable from the datum's own parameters, and are refused: {terms}. The datum's parameters take them up.</source>
  <translation>In einem Gebiet dieser Größe lassen sich diese Terme der Verzerrung nicht von den Parametern des Datums trennen und werden abgelehnt: {terms}. Die Parameter des Datums nehmen sie auf.</translation>
</message>
<message>
  <source>Fit without distortion, or with points over a larger area.</source>
  <translation>Passen Sie ohne Verzerrung ein oder mit Punkten aus einem größeren Gebiet.</translation>
</message>
<message>
  <source>Scale of the network</source>
  <translation>Maßstab des Netzes</translation>
</message>
<message>
  <source>Stretch north against east</source>
  <translation>Dehnung Nord gegenüber Ost</translation>
</message>
<message>
  <source>Shear</source>
  <translation>Scherung</translation>
</message>
<message>
  <source>Change of scale northwards</source>
  <translation>Maßstabsänderung nach Norden</translation>
</message>
<message>
  <source>Change of scale eastwards</source>
  <translation>Maßstabsänderung nach Osten</translation>
</message>
<message>
  <source>Bow northwards</source>
  <translation>Biegung nach Norden</translation>
</message>
<message>
  <source>Bow eastwards</source>
  <translation>Biegung nach Osten</translation>
</message>
<message>
  <source>Trefoil, north</source>
  <translation>Dreiblatt, Nord</translation>
</message>
<message>
  <source>Trefoil, east</source>
  <translation>Dreiblatt, Ost</translation>
</message>
<message>
  <source>Applied after the datum's parameters and kept apart from them. Each value is the displacement {radius:.0f} m from the centre, as a share of that distance, in a Transverse Mercator plane on the meridian {meridian}° with the centre at north {north:.0f} m.</source>
  <translation>Wird nach den Parametern des Datums angewendet und getrennt von ihnen geführt. Jeder Wert ist die Verschiebung in {radius:.0f} m Abstand von der Mitte, als Anteil dieses Abstands, in der Ebene einer transversalen Mercatorprojektion mit dem Mittelmeridian {meridian}° und der Mitte beim Hochwert {north:.0f} m.</translation>
</message>
<message>
  <source>Most heights are 0, which is taken to mean that they are not known.</source>
  <translation>Die meisten Höhen sind 0, was als unbekannt verstanden wird.</translation>
</message>
<message>
  <source>These points have the height 0, which is taken to mean unknown, so only their positions count: {ids}.</source>
  <translation>Diese Punkte haben die Höhe 0, was als unbekannt verstanden wird, daher zählt nur ihre Lage: {ids}.</translation>
</message>
<message>
  <source>By their CRSs the two layers lie {distance} apart, and real datums differ by far less. The local layer's CRS is probably not its true one. For a grid with no known CRS, use a projection fit.</source>
  <translation>Nach ihren KBS liegen die beiden Layer {distance} auseinander; echte Datumsunterschiede sind weit kleiner. Das KBS des lokalen Layers ist vermutlich nicht sein tatsächliches. Verwenden Sie für ein System ohne bekanntes KBS eine Projektionseinpassung.</translation>
</message>
<message>
  <source>The height residuals, {low:.3f} to {high:.3f} m, are not errors of this fit. Added to the local system's geoid heights, they correct its geoid model so that its scale error vanishes (Reit 2010, §7.9). The layer of residuals has them as 'geoid_corr'.</source>
  <translation>Die Restklaffungen in der Höhe, {low:.3f} bis {high:.3f} m, sind keine Fehler dieser Einpassung. Zu den Geoidhöhen des lokalen Systems addiert, korrigieren sie dessen Geoidmodell so, dass sein Maßstabsfehler verschwindet (Reit 2010, §7.9). Im Layer der Restklaffungen stehen sie als „geoid_corr“.</translation>
</message>
<message>
  <source>{sign} Heights above the sea may have been given as ellipsoidal ones, which bends the horizontal fit. Set the heights to 'No height constraint' or 'Zero in both systems', or add the geoid heights first.</source>
  <translation>{sign} Möglicherweise wurden Höhen über dem Meer als ellipsoidische Höhen angegeben, was die Einpassung in der Lage verfälscht. Stellen Sie „Höhen“ auf „Ohne Höhenzwang“ oder „Null in beiden Systemen“, oder addieren Sie zuerst die Geoidhöhen.</translation>
</message>
<message>
  <source>{crs} is not in metres and names no unit for heights, so Z is read as metres. If Z is in feet, convert it or set the heights to zero in both systems.</source>
  <translation>{crs} ist nicht in Metern definiert und nennt keine Einheit für Höhen, daher wird Z in Metern gelesen. Ist Z in Fuß angegeben, rechnen Sie es um, oder setzen Sie die Höhen in beiden Systemen auf null.</translation>
</message>
<message>
  <source>The heights of {crs} are not ellipsoidal.</source>
  <translation>Die Höhen von {crs} sind nicht ellipsoidisch.</translation>
</message>
<message>
  <source>Both layers have the same heights, although their ellipsoids lie differently.</source>
  <translation>Beide Layer haben dieselben Höhen, obwohl ihre Ellipsoide verschieden gelagert sind.</translation>
</message>
<message>
  <source>The positions agree, but the heights differ by {rise}.</source>
  <translation>Die Lage stimmt überein, aber die Höhen unterscheiden sich um {rise}.</translation>
</message>
<message>
  <source>The heights fit much worse than the positions, with an r.m.s. of {up}.</source>
  <translation>Die Höhen passen mit einem RMS von {up} viel schlechter als die Lage.</translation>
</message>
<message>
  <source>3D Helmert, {count} parameters, no height constraint</source>
  <translation>3D-Helmert, {count} Parameter, ohne Höhenzwang</translation>
</message>
<message>
  <source>3D Helmert, {count} parameters</source>
  <translation>3D-Helmert, {count} Parameter</translation>
</message>
<message>
  <source>A layer has no Z, so the heights are taken as zero in both systems. The result is for horizontal positions.</source>
  <translation>Ein Layer hat kein Z, daher werden die Höhen in beiden Systemen als null angenommen. Das Ergebnis gilt für die Lage.</translation>
</message>
<message>
  <source>A layer has no Z, so its Z is taken as zero.</source>
  <translation>Ein Layer hat kein Z, daher wird sein Z als null angenommen.</translation>
</message>
<message>
  <source>Without a height constraint the scale cannot be told from the shift along the vertical, so the scale correction is held at zero (Reit 2010, §7.8).</source>
  <translation>Ohne Höhenzwang lässt sich der Maßstab nicht von der senkrechten Verschiebung trennen, daher wird die Maßstabskorrektur auf null festgehalten (Reit 2010, §7.8).</translation>
</message>
<message>
  <source>Topocentric, towards the local system</source>
  <translation>Topozentrisch, ins lokale System</translation>
</message>
<message>
  <source>Between two left-handed systems (x north, y east, z up), one on each ellipsoid at the topocentre (Reit 2010, eq. 5-7). Use them to judge the fit, and the geocentric ones to transform.</source>
  <translation>Zwischen zwei linkshändigen Systemen (x nach Norden, y nach Osten, z nach oben), je eines auf jedem Ellipsoid im Topozentrum (Reit 2010, Gl. 5-7). Verwenden Sie diese Parameter zum Beurteilen der Einpassung und die geozentrischen zum Transformieren.</translation>
</message>
<message>
  <source>The layers are read as plain X, Y and Z. East, north and up mean X, Y and Z.</source>
  <translation>Die Layer werden als reine X, Y und Z gelesen. Ost, Nord und Höhe bedeuten X, Y und Z.</translation>
</message>
<message>
  <source>Scale correction, δ</source>
  <translation>Maßstabskorrektur, δ</translation>
</message>
<message>
  <source>Translation x (north)</source>
  <translation>Verschiebung x (Nord)</translation>
</message>
<message>
  <source>Translation y (east)</source>
  <translation>Verschiebung y (Ost)</translation>
</message>
<message>
  <source>Translation z (up)</source>
  <translation>Verschiebung z (Höhe)</translation>
</message>
<message>
  <source>Rotation about x (north)</source>
  <translation>Drehung um x (Nord)</translation>
</message>
<message>
  <source>Rotation about y (east)</source>
  <translation>Drehung um y (Ost)</translation>
</message>
<message>
  <source>Rotation about z (up)</source>
  <translation>Drehung um z (Höhe)</translation>
</message>
<message>
  <source>X′ = ΔX + (1 + δ)·Rz·Ry·Rx·X, coordinate frame convention, with the full rotation matrix, not the linearised one (Reit 2010, eqs. 4-1 and 4-2). Each direction has its own values; changing signs is not enough.</source>
  <translation>X′ = ΔX + (1 + δ)·Rz·Ry·Rx·X, Konvention Coordinate Frame, mit der vollen Drehmatrix, nicht der linearisierten (Reit 2010, Gl. 4-1 und 4-2). Jede Richtung hat eigene Werte; es genügt nicht, die Vorzeichen umzukehren.</translation>
</message>
<message>
  <source>Cartesian, towards the local system</source>
  <translation>Kartesisch, ins lokale System</translation>
</message>
<message>
  <source>Cartesian, towards the reference system</source>
  <translation>Kartesisch, ins Referenzsystem</translation>
</message>
<message>
  <source>Geocentric, towards the local system</source>
  <translation>Geozentrisch, ins lokale System</translation>
</message>
<message>
  <source>Geocentric, towards the reference system</source>
  <translation>Geozentrisch, ins Referenzsystem</translation>
</message>
<message>
  <source>Longitude of the topocentre</source>
  <translation>Länge des Topozentrums</translation>
</message>
<message>
  <source>Latitude of the topocentre</source>
  <translation>Breite des Topozentrums</translation>
</message>
<message>
  <source>The rotation about Y is near ±90°, where the rotations about X and Z act alike. The transformation is sound, but those two angles and their standard errors mean little by themselves.</source>
  <translation>Die Drehung um Y liegt nahe ±90°, wo die Drehungen um X und Z gleich wirken. Die Transformation ist in Ordnung, aber diese beiden Winkel und ihre Standardabweichungen sagen für sich allein wenig aus.</translation>
</message>
<message>
  <source>Transverse Mercator</source>
  <translation>Transversale Mercatorprojektion</translation>
</message>
<message>
  <source>Lambert conformal conic</source>
  <translation>Lambertsche winkeltreue Kegelprojektion</translation>
</message>
<message>
  <source>Cassini-Soldner</source>
  <translation>Cassini-Soldner</translation>
</message>
<message>
  <source>Oblique stereographic</source>
  <translation>Schiefachsig stereographisch</translation>
</message>
<message>
  <source>Oblique Mercator</source>
  <translation>Schiefachsige Mercator</translation>
</message>
<message>
  <source>Central meridian, east of Greenwich</source>
  <translation>Mittelmeridian, östlich von Greenwich</translation>
</message>
<message>
  <source>Longitude of the centre, east of Greenwich</source>
  <translation>Länge des Zentrums, östlich von Greenwich</translation>
</message>
<message>
  <source>As PROJ computes it, on the ellipsoid a = {axis} m, 1/f = {flattening}, in both directions.</source>
  <translation>Wie PROJ sie berechnet, auf dem Ellipsoid a = {axis} m, 1/f = {flattening}, in beiden Richtungen.</translation>
</message>
<message>
  <source>An oblique Mercator has no central meridian to hold. Leave it empty.</source>
  <translation>Eine schiefachsige Mercator-Projektion hat keinen Mittelmeridian, der festzuhalten wäre. Lassen Sie ihn leer.</translation>
</message>
<message>
  <source>Cassini-Soldner has no scale of its own. Leave it empty, or add a plane Helmert.</source>
  <translation>Cassini-Soldner hat keinen eigenen Maßstab. Lassen Sie ihn leer, oder ergänzen Sie eine ebene Helmert-Transformation.</translation>
</message>
<message>
  <source>{projection} alone</source>
  <translation>{projection} allein</translation>
</message>
<message>
  <source>{projection} + plane Helmert</source>
  <translation>{projection} + ebene Helmert</translation>
</message>
<message>
  <source>The local grid is rotated too much for the model '{model}'. Add a plane Helmert.</source>
  <translation>Das lokale Netz ist für das Modell „{model}“ zu stark gedreht. Ergänzen Sie eine ebene Helmert-Transformation.</translation>
</message>
<message>
  <source>The points cannot tell these, which are held at values that suit the area: {parameters}.</source>
  <translation>Die Punkte können diese nicht bestimmen; sie werden auf Werten festgehalten, die zum Gebiet passen: {parameters}.</translation>
</message>
<message>
  <source>central line</source>
  <translation>Mittellinie</translation>
</message>
<message>
  <source>azimuth</source>
  <translation>Azimut</translation>
</message>
<message>
  <source>central meridian</source>
  <translation>Mittelmeridian</translation>
</message>
<message>
  <source>latitude of origin</source>
  <translation>Breite des Ursprungs</translation>
</message>
<message>
  <source>scale</source>
  <translation>Maßstab</translation>
</message>
<message>
  <source>rotation</source>
  <translation>Drehung</translation>
</message>
<message>
  <source>Plane Helmert (shift, rotation, scale)</source>
  <translation>Ebene Helmert-Transformation (Verschiebung, Drehung, Maßstab)</translation>
</message>
<message>
  <source>Rigid (shift, rotation)</source>
  <translation>Starr (Verschiebung, Drehung)</translation>
</message>
<message>
  <source>Shift only</source>
  <translation>Nur Verschiebung</translation>
</message>
<message>
  <source>Affine (two scales and a shear)</source>
  <translation>Affin (zwei Maßstäbe und eine Scherung)</translation>
</message>
<message>
  <source>The reference layer is not an east-north grid, so it was first projected: Transverse Mercator, central meridian {meridian}°, scale 1. The plane parameters start from that grid.</source>
  <translation>Der Referenzlayer hat keine Rechts- und Hochwerte und wurde daher zuerst projiziert: transversale Mercatorprojektion, Mittelmeridian {meridian}°, Maßstab 1. Die ebenen Parameter gehen von diesem System aus.</translation>
</message>
<message>
  <source>The reference CRS, {crs}, does not keep shapes: here it stretches one direction by {ppm:.0f} ppm. Unless the local grid does the same, use a projection fit.</source>
  <translation>Das Referenz-KBS {crs} ist nicht winkeltreu: Es dehnt hier eine Richtung um {ppm:.0f} ppm. Verwenden Sie eine Projektionseinpassung, sofern das lokale System nicht ebenso gedehnt ist.</translation>
</message>
<message>
  <source>Gauss-Krüger, latitude of origin 0°, on the ellipsoid a = {axis} m, 1/f = {flattening}. The same parameters serve both directions.</source>
  <translation>Gauß-Krüger, Ursprungsbreite 0°, auf dem Ellipsoid a = {axis} m, 1/f = {flattening}. Dieselben Parameter gelten für beide Richtungen.</translation>
</message>
<message>
  <source>Shift east, E₀</source>
  <translation>Verschiebung Ost, E₀</translation>
</message>
<message>
  <source>Shift north, N₀</source>
  <translation>Verschiebung Nord, N₀</translation>
</message>
<message>
  <source>Rotation, α</source>
  <translation>Drehung, α</translation>
</message>
<message>
  <source>E′ = E₀ + a₁·E + a₂·N and N′ = N₀ + b₁·E + b₂·N, in metres.</source>
  <translation>E′ = E₀ + a₁·E + a₂·N und N′ = N₀ + b₁·E + b₂·N, in Metern.</translation>
</message>
<message>
  <source>N′ = N₀ + (1 + δ)(N cos α − E sin α) and E′ = E₀ + (1 + δ)(N sin α + E cos α), in metres. A positive α turns the points clockwise (Reit 2010, eq. 9-1).</source>
  <translation>N′ = N₀ + (1 + δ)(N cos α − E sin α) und E′ = E₀ + (1 + δ)(N sin α + E cos α), in Metern. Ein positives α dreht die Punkte im Uhrzeigersinn (Reit 2010, Gl. 9-1).</translation>
</message>
<message>
  <source>difference of scales</source>
  <translation>Maßstabsunterschied</translation>
</message>
<message>
  <source>shear</source>
  <translation>Scherung</translation>
</message>
<message>
  <source>The distortion is implausibly large. Look for wrongly paired points, or fit without it.</source>
  <translation>Die Verzerrung ist unplausibel groß. Suchen Sie nach falsch zugeordneten Punkten, oder passen Sie ohne Verzerrung ein.</translation>
</message>
<message>
  <source>Transverse Mercator alone</source>
  <translation>Transversale Mercatorprojektion allein</translation>
</message>
<message>
  <source>Transverse Mercator + plane Helmert</source>
  <translation>Transversale Mercatorprojektion + ebene Helmert-Transformation</translation>
</message>
<message>
  <source>The local grid is rotated by {rotation:.4f} gon, which a Transverse Mercator alone cannot follow. That costs up to {loss} at the common points: the r.m.s. is {alone}, against {both} with the model '{better}'. Use that model.</source>
  <translation>Das lokale System ist um {rotation:.4f} gon gedreht, was eine transversale Mercatorprojektion allein nicht nachbilden kann. Das kostet an den Passpunkten bis zu {loss}: Der RMS beträgt {alone}, gegenüber {both} mit dem Modell „{better}“. Verwenden Sie dieses Modell.</translation>
</message>
<message>
  <source>The area is too small to tell the central meridian, so it is held at the centre, {meridian:.2f}°.</source>
  <translation>Das Gebiet ist zu klein, um den Mittelmeridian zu bestimmen; er wird daher in der Mitte festgehalten, bei {meridian:.2f}°.</translation>
</message>
<message>
  <source>No central meridian near the area fits the points, so it is held at the centre, {meridian:.2f}°.</source>
  <translation>Kein Mittelmeridian in der Nähe des Gebiets passt zu den Punkten; er wird daher in der Mitte festgehalten, bei {meridian:.2f}°.</translation>
</message>
<message>
  <source>The local grid is rotated by more than a right angle, which a Transverse Mercator alone cannot follow. Use the model '{better}'.</source>
  <translation>Das lokale System ist um mehr als einen rechten Winkel gedreht, was eine transversale Mercatorprojektion allein nicht nachbilden kann. Verwenden Sie das Modell „{better}“.</translation>
</message>
<message>
  <source>Transverse Mercator + 3D Helmert</source>
  <translation>Transversale Mercatorprojektion + 3D-Helmert</translation>
</message>
<message>
  <source>At the common points this differs from the plane variant by up to {difference}.</source>
  <translation>An den Passpunkten weicht dies um bis zu {difference} von der ebenen Variante ab.</translation>
</message>
<message>
  <source>A 3D Helmert follows so large a rotation less well. Use '{better}' if your software can.</source>
  <translation>Eine 3D-Helmert-Transformation bildet eine so große Drehung weniger gut nach. Verwenden Sie „{better}“, wenn Ihre Software das kann.</translation>
</message>
<message>
  <source>key table</source>
  <translation>Zuordnungstabelle</translation>
</message>
<message>
  <source>Only {found} of the {count} local ids are also in the reference layer (local: {local}; reference: {reference}), which is too few. Check the id fields, or give a key table.</source>
  <translation>Nur {found} der {count} lokalen IDs kommen auch im Referenzlayer vor (lokal: {local}; Referenz: {reference}); das sind zu wenige. Prüfen Sie die ID-Felder, oder geben Sie eine Zuordnungstabelle an.</translation>
</message>
<message>
  <source>No matching ids: none of the {count} local ids is in the reference layer (local: {local}; reference: {reference}). Check the id fields, give a key table, or leave both id fields empty to match by position.</source>
  <translation>Keine übereinstimmenden IDs: Keine der {count} lokalen IDs kommt im Referenzlayer vor (lokal: {local}; Referenz: {reference}). Prüfen Sie die ID-Felder, geben Sie eine Zuordnungstabelle an, oder lassen Sie beide ID-Felder leer, um nach der Lage zuzuordnen.</translation>
</message>
<message>
  <source>Duplicate ids ({role}): {ids}. Each occurs more than once, when case and surrounding spaces are ignored. Give every point an id of its own, or filter out the copies.</source>
  <translation>Doppelte IDs ({role}): {ids}. Jede kommt mehrfach vor, wenn man von Groß- und Kleinschreibung und umgebenden Leerzeichen absieht. Geben Sie jedem Punkt eine eigene ID, oder filtern Sie die Duplikate heraus.</translation>
</message>
<message>
  <source>Matching by position takes {fewest} to {most} points in each layer, and these have {local} and {reference}. Choose the id fields instead.</source>
  <translation>Die Zuordnung nach der Lage braucht {fewest} bis {most} Punkte je Layer; diese Layer haben {local} und {reference}. Wählen Sie stattdessen die ID-Felder.</translation>
</message>
<message>
  <source>The two layers could not be matched by position: no shift, rotation and scale makes enough of their points agree. Choose the id fields, or give a key table.</source>
  <translation>Die beiden Layer ließen sich nicht nach der Lage zuordnen: Keine Kombination aus Verschiebung, Drehung und Maßstab bringt genügend Punkte zur Deckung. Wählen Sie die ID-Felder, oder geben Sie eine Zuordnungstabelle an.</translation>
</message>
<message>
  <source>Matching by position is ambiguous: the points form a regular or symmetric pattern, in which {first} points agree one way and {second} another. Choose the id fields.</source>
  <translation>Die Zuordnung nach der Lage ist mehrdeutig: Die Punkte bilden ein regelmäßiges oder symmetrisches Muster, in dem {first} Punkte auf die eine und {second} auf eine andere Weise zusammenpassen. Wählen Sie die ID-Felder.</translation>
</message>
<message>
  <source>The layers match only as mirror images: east and north are swapped. Change the setting 'The local layer has north first' (SWAP_LOCAL).</source>
  <translation>Die Layer passen nur spiegelbildlich zusammen: Rechtswert und Hochwert sind vertauscht. Ändern Sie die Einstellung „Im lokalen Layer steht der Hochwert zuerst“ (SWAP_LOCAL).</translation>
</message>
<message>
  <source>check point</source>
  <translation>Kontrollpunkt</translation>
</message>
<message>
  <source>excluded by the user</source>
  <translation>vom Benutzer ausgeschlossen</translation>
</message>
<message>
  <source>suspected blunder, still used</source>
  <translation>mutmaßlicher grober Fehler, dennoch verwendet</translation>
</message>
<message>
  <source>excluded as a blunder</source>
  <translation>als grober Fehler ausgeschlossen</translation>
</message>
<message>
  <source>There are {reference} reference points, {local} local points and {ids} ids; they must agree.</source>
  <translation>Es gibt {reference} Referenzpunkte, {local} lokale Punkte und {ids} IDs; die Anzahlen müssen übereinstimmen.</translation>
</message>
<message>
  <source>These points have coordinates that are missing or absurd: {ids}. Correct or remove them.</source>
  <translation>Diese Punkte haben fehlende oder unsinnige Koordinaten: {ids}. Korrigieren oder entfernen Sie sie.</translation>
</message>
<message>
  <source>The {role} layer has no CRS, and this model needs one. Assign the layer its CRS.</source>
  <translation>Der Layer ({role}) hat kein KBS, dieses Modell braucht aber eines. Weisen Sie dem Layer sein KBS zu.</translation>
</message>
<message>
  <source>In the {role} layer's CRS, {crs}, these points are not on the earth: {ids} (the first is at {x:.3f}, {y:.3f}). Are metres tagged as degrees, or east and north swapped? Assign the layer its true CRS.</source>
  <translation>Im KBS des Layers ({role}), {crs}, liegen diese Punkte nicht auf der Erde: {ids} (der erste liegt bei {x:.3f}, {y:.3f}). Sind Meter als Grad ausgewiesen oder Rechtswert und Hochwert vertauscht? Weisen Sie dem Layer sein tatsächliches KBS zu.</translation>
</message>
<message>
  <source>{count} points are more than the limit of {limit}. Select a sample that covers the area.</source>
  <translation>{count} Punkte sind mehr als die zulässigen {limit}. Wählen Sie eine Teilmenge, die das Gebiet abdeckt.</translation>
</message>
<message>
  <source>A standard deviation for heights needs one for horizontal positions to weigh it against. Give both.</source>
  <translation>Zu einer Standardabweichung der Höhe gehört eine der Lage, gegen die sie gewichtet wird. Geben Sie beide an.</translation>
</message>
<message>
  <source>These points lack a usable standard deviation: {ids}. Give each a positive value in metres.</source>
  <translation>Diesen Punkten fehlt eine brauchbare Standardabweichung: {ids}. Geben Sie für jeden einen positiven Wert in Metern an.</translation>
</message>
<message>
  <source>The figure holds for points with ellipsoidal heights. A layer without heights is off by about {error}; for such layers, fit with the heights zero in both systems.</source>
  <translation>Der Wert gilt für Punkte mit ellipsoidischen Höhen. Ein Layer ohne Höhen weicht um etwa {error} ab; passen Sie für solche Layer mit Höhen null in beiden Systemen ein.</translation>
</message>
<message>
  <source>Without a height constraint the tilts have followed the noise (Reit 2010, §7.12), so that a position depends on its height. That puts it {slip} off on the way to the reference system. With the heights set to 'No height constraint, reference heights zero', expect about {error}.</source>
  <translation>Ohne Höhenzwang sind die Kippungen dem Rauschen gefolgt (Reit 2010, §7.12), sodass eine Lage von ihrer Höhe abhängt. Auf dem Weg ins Referenzsystem ergibt das eine Abweichung von {slip}. Mit „Ohne Höhenzwang, Referenzhöhen null“ sind etwa {error} zu erwarten.</translation>
</message>
<message>
  <source>The check points miss by {found}, where the common points lead one to expect {error}, so the figure is that of the check points. Most off: {ids}. Look for an error in them, or add common points near them.</source>
  <translation>Die Kontrollpunkte weichen um {found} ab, wo die Passpunkte {error} erwarten lassen, daher gilt der Wert der Kontrollpunkte. Am stärksten: {ids}. Suchen Sie dort einen Fehler, oder ergänzen Sie Passpunkte in ihrer Nähe.</translation>
</message>
<message>
  <source>So many points ({count}) are left out that they may be right, and the old network as far off where they lie. The figure holds only if they are wrong. Measure them again.</source>
  <translation>Es sind so viele Punkte ({count}) ausgeschlossen, dass sie richtig sein können und das alte Netz dort ebenso weit abweicht. Die Angabe gilt nur, wenn sie falsch sind. Messen Sie sie erneut.</translation>
</message>
<message>
  <source>The common points lie in only {count} places. Between them nothing checks the old network, and the error can be several times the figure. Add a point there before you move boundaries.</source>
  <translation>Die Passpunkte liegen an nur {count} Stellen. Dazwischen prüft nichts das alte Netz, und der Fehler kann ein Mehrfaches des Wertes betragen. Ergänzen Sie dort einen Punkt, bevor Sie Grenzen transformieren.</translation>
</message>
<message>
  <source>One more common point would help most {place}.</source>
  <translation>Ein weiterer Passpunkt hilft am meisten {place}.</translation>
</message>
<message>
  <source>The error is about the same all over the area.</source>
  <translation>Der Fehler ist im ganzen Gebiet etwa gleich.</translation>
</message>
<message>
  <source>The area is weakest {place}; expect about {error} there.</source>
  <translation>Das Gebiet ist am schwächsten {place}; dort sind etwa {error} zu erwarten.</translation>
</message>
<message>
  <source>That is where one more common point would help most.</source>
  <translation>Dort hilft ein weiterer Passpunkt am meisten.</translation>
</message>
<message>
  <source>The installed PROJ computes this projection too roughly in this area: it loses {loss} on the way there and back. Use a QGIS with a later PROJ, or fit another model.</source>
  <translation>Das installierte PROJ berechnet diese Projektion in diesem Gebiet zu grob: Auf dem Hin- und Rückweg gehen {loss} verloren. Verwenden Sie ein QGIS mit einem neueren PROJ, oder passen Sie ein anderes Modell an.</translation>
</message>
<message>
  <source>The fitted parameters are so extreme that the transformation has no exact inverse. The area is too small for this model, or points are paired wrongly. Choose a model with fewer parameters.</source>
  <translation>Die geschätzten Parameter sind so extrem, dass die Transformation nicht exakt umkehrbar ist. Das Gebiet ist für dieses Modell zu klein, oder Punkte sind falsch zugeordnet. Wählen Sie ein Modell mit weniger Parametern.</translation>
</message>
<message>
  <source>PROJ does not reproduce this fit: it differs by up to {difference} inside the area, so the result is withheld. Look for points with wrong coordinates, and check the layers' CRSs.</source>
  <translation>PROJ gibt diese Einpassung nicht wieder: Es weicht innerhalb des Gebiets um bis zu {difference} ab, daher wird das Ergebnis nicht ausgegeben. Suchen Sie nach Punkten mit falschen Koordinaten und prüfen Sie die KBS der Layer.</translation>
</message>
<message>
  <source>The transformation is a 3D one, which changes heights by itself. Fit the positions with a plane, projection or horizontal datum fit, and add the heights to that.</source>
  <translation>Die Transformation ist dreidimensional und ändert selbst die Höhen. Passen Sie die Lage eben, als Projektion oder als Lagedatum ein, und fügen Sie die Höhen dieser hinzu.</translation>
</message>
<message>
  <source>A CRS moves positions only, so QGIS's own reprojection leaves the heights as they are. Move data with 'Transform layer' or 'Transform all layers' to change them.</source>
  <translation>Ein KBS ändert nur die Lage; die Reprojektion von QGIS lässt die Höhen also unverändert. Verwenden Sie „Layer transformieren“ oder „Alle Layer transformieren“, um sie zu ändern.</translation>
</message>
<message>
  <source>north,north-east,east,south-east,south,south-west,west,north-west</source>
  <translation>nördlich,nordöstlich,östlich,südöstlich,südlich,südwestlich,westlich,nordwestlich</translation>
</message>
<message>
  <source>at {coordinates} ({distance} {way} of {id})</source>
  <translation>bei {coordinates} ({distance} {way} von {id})</translation>
</message>
<message>
  <source>{path} is damaged, or is not a DatumFit transformation file: {reason}. Use the file that the fit wrote, or run the fit again.</source>
  <translation>Die Datei {path} ist beschädigt oder keine Transformationsdatei von DatumFit: {reason}. Verwenden Sie die Datei, die die Einpassung geschrieben hat, oder wiederholen Sie die Einpassung.</translation>
</message>
<message>
  <source>{path} was written by a newer DatumFit: it has format version {found:g}, and this one reads up to {known}. Update the plugin.</source>
  <translation>{path} wurde von einem neueren DatumFit geschrieben: Die Datei hat die Formatversion {found:g}, dieses DatumFit liest nur bis Version {known}. Aktualisieren Sie die Erweiterung.</translation>
</message>
<message>
  <source>its steps miss its own check points by {difference}</source>
  <translation>Die Rechenschritte der Datei verfehlen deren eigene Kontrollpunkte um {difference}</translation>
</message>
<message>
  <source>Positions:</source>
  <translation>Lage:</translation>
</message>
<message>
  <source>Heights:</source>
  <translation>Höhen:</translation>
</message>
<message>
  <source>The parameters were given, not fitted here. Their author must state how well they describe the grid.</source>
  <translation>Die Parameter wurden vorgegeben, nicht hier eingepasst. Wie gut sie das System beschreiben, muss die Stelle angeben, von der sie stammen.</translation>
</message>
<message>
  <source>There are too few common points to check the transformation. Do not rely on it before adding more.</source>
  <translation>Es gibt zu wenige Passpunkte, um die Transformation zu prüfen. Verlassen Sie sich nicht auf sie, bevor Sie weitere hinzugefügt haben.</translation>
</message>
<message>
  <source>The accuracy of the heights is unknown.</source>
  <translation>Die Genauigkeit der Höhen ist unbekannt.</translation>
</message>
<message>
  <source>That is the typical (r.m.s.) horizontal error at a new place in the area, judged from the {count} common points and how they lie; 95 % of places are within {limit}. It holds inside the area of validity only.</source>
  <translation>Das ist der typische Lagefehler (RMS) an einer neuen Stelle im Gebiet, beurteilt nach den {count} Passpunkten und ihrer Verteilung; 95 % der Stellen liegen innerhalb von {limit}. Er gilt nur im Gültigkeitsbereich.</translation>
</message>
<message>
  <source>That is the typical (r.m.s.) error of a height at a new place in the area, judged from the {count} benchmarks and how they lie; 95 % of places are within {limit}. It holds inside the area of validity only.</source>
  <translation>Das ist der typische Fehler (RMS) einer Höhe an einer neuen Stelle im Gebiet, beurteilt nach den {count} Festpunkten und ihrer Lage; 95 % der Stellen liegen innerhalb von {limit}. Er gilt nur im Gültigkeitsbereich.</translation>
</message>
<message>
  <source>That is the r.m.s. error at the check points; 95 % of places may be within {limit}.</source>
  <translation>Das ist der RMS-Fehler an den Kontrollpunkten; 95 % der Stellen dürften innerhalb von {limit} liegen.</translation>
</message>
<message>
  <source>At the independent check points the r.m.s. error is {error}.</source>
  <translation>An den unabhängigen Kontrollpunkten beträgt der RMS-Fehler {error}.</translation>
</message>
<message>
  <source>Read the warnings ({count}) before you use the result.</source>
  <translation>Lesen Sie die Warnungen ({count}), bevor Sie das Ergebnis verwenden.</translation>
</message>
<message>
  <source>Expect transformed points to be off by about {error}.</source>
  <translation>Rechnen Sie bei transformierten Punkten mit einer Abweichung von etwa {error}.</translation>
</message>
<message>
  <source>Expect transformed heights to be off by about {error}.</source>
  <translation>Rechnen Sie bei transformierten Höhen mit einem Fehler von etwa {error}.</translation>
</message>
<message>
  <source>This fit takes local layers to have north in x, as its common points had. A layer with east in x lands in the wrong place.</source>
  <translation>Diese Einpassung setzt bei lokalen Layern Nord in x voraus, wie bei ihren Passpunkten. Ein Layer mit Ost in x landet an falscher Stelle.</translation>
</message>
<message>
  <source>Warnings: {count}.</source>
  <translation>Warnungen: {count}.</translation>
</message>
<message>
  <source>Such errors are near those of levelling. For pipes with little fall, compare them with your tolerance.</source>
  <translation>Solche Fehler liegen nahe denen eines Nivellements. Bei Leitungen mit geringem Gefälle vergleichen Sie sie mit Ihrer Toleranz.</translation>
</message>
<message>
  <source>The result suits base maps and terrain models, but is coarser than levelling.</source>
  <translation>Das Ergebnis eignet sich für Grundkarten und Geländemodelle, ist aber gröber als ein Nivellement.</translation>
</message>
<message>
  <source>The result suits overview maps only. Do not set out heights with it.</source>
  <translation>Das Ergebnis eignet sich nur für Übersichtskarten. Stecken Sie damit keine Höhen ab.</translation>
</message>
<message>
  <source>Such errors are at survey level. For property boundaries, compare them with the tolerance that applies to you.</source>
  <translation>Solche Fehler liegen im Bereich der Vermessungsgenauigkeit. Vergleichen Sie sie bei Grundstücksgrenzen mit der für Sie geltenden Toleranz.</translation>
</message>
<message>
  <source>The result suits base maps and utilities, but is coarser than most tolerances for property boundaries.</source>
  <translation>Das Ergebnis eignet sich für Grundkarten und Leitungspläne, ist aber gröber als die meisten Toleranzen für Grundstücksgrenzen.</translation>
</message>
<message>
  <source>The result suits overview maps only. Do not move property boundaries with it.</source>
  <translation>Das Ergebnis eignet sich nur für Übersichtskarten. Transformieren Sie damit keine Grundstücksgrenzen.</translation>
</message>
<message>
  <source>Workbench</source>
  <translation>Werkbank</translation>
</message>
<message>
  <source>Edit a copy</source>
  <translation>Kopie bearbeiten</translation>
</message>
<message>
  <source>Path of RTKLIB's rnx2rtkp, if it is not on PATH</source>
  <translation>Pfad zu rnx2rtkp von RTKLIB, falls es nicht im PATH liegt</translation>
</message>
<message>
  <source>Fitting…</source>
  <translation>Einpassung läuft…</translation>
</message>
<message>
  <source>There is no fit.</source>
  <translation>Es gibt keine Einpassung.</translation>
</message>
<message>
  <source>Link the drawing to the map.</source>
  <translation>Verknüpfen Sie die Zeichnung mit der Karte.</translation>
</message>
<message>
  <source>Click a corner in the drawing, then the same corner on the map. Two links place it.</source>
  <translation>Klicken Sie auf eine Ecke in der Zeichnung, dann auf dieselbe Ecke in der Karte. Zwei Verknüpfungen platzieren sie.</translation>
</message>
<message>
  <source>Start with the same points in two systems.</source>
  <translation>Beginnen Sie mit denselben Punkten in zwei Systemen.</translation>
</message>
<message>
  <source>Pick two layers, drop two lists here, or load the example.</source>
  <translation>Wählen Sie zwei Layer, legen Sie zwei Listen hier ab, oder laden Sie das Beispiel.</translation>
</message>
<message>
  <source>Kept fits</source>
  <translation>Gespeicherte</translation>
</message>
<message>
  <source>Help</source>
  <translation>Hilfe</translation>
</message>
<message>
  <source>Date</source>
  <translation>Datum</translation>
</message>
<message>
  <source>Reopen</source>
  <translation>Wieder öffnen</translation>
</message>
<message>
  <source>Rename</source>
  <translation>Umbenennen</translation>
</message>
<message>
  <source>Export</source>
  <translation>Exportieren</translation>
</message>
<message>
  <source>Remove</source>
  <translation>Entfernen</translation>
</message>
<message>
  <source>damaged</source>
  <translation>beschädigt</translation>
</message>
<message>
  <source>The file of this fit is lost or damaged. Register its transformation file again.</source>
  <translation>Die Datei dieser Einpassung fehlt oder ist beschädigt. Registrieren Sie ihre Transformationsdatei erneut.</translation>
</message>
<message>
  <source>{name} is no longer registered. Layers keep their place, and its file stays in the profile.</source>
  <translation>{name} ist nicht mehr registriert. Die Layer behalten ihre Lage, und die Datei bleibt im Profil.</translation>
</message>
<message>
  <source>The project has no CRS. Give it that of the map, which the drawing is to be placed in.</source>
  <translation>Das Projekt hat kein KBS. Geben Sie ihm das der Karte, in die die Zeichnung kommen soll.</translation>
</message>
<message>
  <source>A link starts in the drawing, and that click was outside it.</source>
  <translation>Eine Verknüpfung beginnt in der Zeichnung, und dieser Klick lag außerhalb.</translation>
</message>
<message>
  <source>Now click the same corner on the map.</source>
  <translation>Nun dieselbe Ecke in der Karte anklicken.</translation>
</message>
<message>
  <source>A link ends on the map, and that click was in the drawing.</source>
  <translation>Eine Verknüpfung endet in der Karte, und dieser Klick lag in der Zeichnung.</translation>
</message>
<message>
  <source>Click a corner in the drawing.</source>
  <translation>Eine Ecke in der Zeichnung anklicken.</translation>
</message>
<message>
  <source>Untick a point to leave it out.</source>
  <translation>Entfernen Sie das Häkchen, um einen Punkt auszuschließen.</translation>
</message>
<message>
  <source>The error in millimetres when the point is left out, since a correction bends to its points</source>
  <translation>Der Fehler in Millimetern, wenn der Punkt ausgelassen wird, da eine Korrektur sich ihren Punkten anschmiegt</translation>
</message>
<message>
  <source>The residual in millimetres, transformed minus given</source>
  <translation>Die Restklaffung in Millimetern, transformiert minus gegeben</translation>
</message>
<message>
  <source>Used</source>
  <translation>Benutzt</translation>
</message>
<message>
  <source>Two layers</source>
  <translation>Zwei Layer</translation>
</message>
<message>
  <source>A drawing</source>
  <translation>Zeichnung</translation>
</message>
<message>
  <source>The true CRS of the reference layer</source>
  <translation>Das tatsächliche KBS des Referenzlayers</translation>
</message>
<message>
  <source>North first</source>
  <translation>Nord zuerst</translation>
</message>
<message>
  <source>Add links</source>
  <translation>Verknüpfen</translation>
</message>
<message>
  <source>Load example</source>
  <translation>Beispiel laden</translation>
</message>
<message>
  <source>Local unit</source>
  <translation>Lokale Einheit</translation>
</message>
<message>
  <source>Show or hide the layers</source>
  <translation>Layer ein- oder ausblenden</translation>
</message>
<message>
  <source>To the drawing</source>
  <translation>Zur Zeichnung</translation>
</message>
<message>
  <source>To the map</source>
  <translation>Zur Karte</translation>
</message>
<message>
  <source>Exchange the two layers</source>
  <translation>Die beiden Layer tauschen</translation>
</message>
<message>
  <source>Drawing</source>
  <translation>Zeichnung</translation>
</message>
<message>
  <source>Which is first in the list?</source>
  <translation>Was steht in der Liste zuerst?</translation>
</message>
<message>
  <source>East first</source>
  <translation>Ost zuerst</translation>
</message>
<message>
  <source>No layer</source>
  <translation>Kein Layer</translation>
</message>
<message>
  <source>Open in the toolbox</source>
  <translation>Als Werkzeug</translation>
</message>
<message>
  <source>Move data</source>
  <translation>Umrechnen</translation>
</message>
<message>
  <source>Assign to</source>
  <translation>Zuweisen an</translation>
</message>
<message>
  <source>Replace and assign</source>
  <translation>Ersetzen und zuweisen</translation>
</message>
<message>
  <source>Register and assign</source>
  <translation>Registrieren und zuweisen</translation>
</message>
<message>
  <source>Another fit is registered by this name.</source>
  <translation>Unter diesem Namen ist eine andere Einpassung registriert.</translation>
</message>
<message>
  <source>Correction</source>
  <translation>Korrektur</translation>
</message>
<message>
  <source>Follow the distortion that the model leaves, where that helps.</source>
  <translation>Der Verzerrung folgen, die das Modell übrig lässt, wo das hilft.</translation>
</message>
<message>
  <source>Fit the heights too, where both layers have Z.</source>
  <translation>Auch die Höhen einpassen, wenn beide Layer Z haben.</translation>
</message>
<message>
  <source>Type 0 for one that suits the map.</source>
  <translation>Geben Sie 0 ein für eine, die zur Karte passt.</translation>
</message>
<message>
  <source>Leave out suspects</source>
  <translation>Ohne Verdächtige</translation>
</message>
<message>
  <source>Undo</source>
  <translation>Rückgängig</translation>
</message>
<message>
  <source>Click arrows</source>
  <translation>Pfeile klicken</translation>
</message>
<message>
  <source>A click on an arrow leaves its point out, or takes it back.</source>
  <translation>Ein Klick auf einen Pfeil schließt seinen Punkt aus oder nimmt ihn wieder auf.</translation>
</message>
<message>
  <source>Automatic: {model}</source>
  <translation>Automatisch: {model}</translation>
</message>
</context>
</TS>
