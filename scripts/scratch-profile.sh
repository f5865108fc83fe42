# Sourced by the other scripts: sets $root, and a QGIS profile in $scratch that has the plugin and lasts until exit.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# PyQGIS belongs to Debian's own Python, which need not be the first on PATH.
export PATH=/usr/bin:$PATH QT_QPA_PLATFORM=offscreen QGIS_CUSTOM_CONFIG_PATH=$scratch XDG_RUNTIME_DIR=$scratch
export PYTHONPATH=$scratch/profiles/default/python/plugins PYTHONPYCACHEPREFIX=$scratch/cache LC_ALL=C.UTF-8
mkdir -p "$PYTHONPATH"
ln -s "$root" "$PYTHONPATH/datumfit"
