#!/usr/bin/env bash
# Run a Windows Python, with the Windows build of every library, on this clone under Wine 8.
#
#   bash packaging/wine.sh setup             make it in build/wine: about 2 minutes and 2.3 GB
#   bash packaging/wine.sh test [ARGUMENTS]  pytest; by default the tests that Windows bears on most
#   bash packaging/wine.sh python ARGUMENTS  such as: packaging/build.py
#
# It needs x86-64 Debian, micromamba, and Wine or the right to install it. Without them it says
# SKIPPED and succeeds. PHMROI_WINE names another folder than build/wine.
set -euo pipefail
repo=$(realpath "$(dirname "$0")/..")
folder=${PHMROI_WINE:-$repo/build/wine}
site=$folder/py/Lib/site-packages
system=$folder/prefix/drive_c/windows/system32
mingw=x86_64-w64-mingw32
usual_tests=(
  tests/files/test_atomic.py tests/cli/test_streams.py tests/ui/test_file_dialog.py
  tests/ui/shell/test_shell.py tests/ui/shell/test_user_folder.py tests/test_system_libraries.py
)

export WINEPREFIX=$folder/prefix WINEDEBUG=-all LC_ALL=C.UTF-8
export WINEPATH="Z:$folder/py;Z:$folder/py/Library/bin"
# Wine 8's ucrtbase lacks crealf, which numpy calls. conda-forge's Python brings Microsoft's.
export WINEDLLOVERRIDES="mscoree=;mshtml=;winedbg.exe=;ucrtbase=n,b;mscms=n"
unset PYTHONDONTWRITEBYTECODE PYTHONPATH PHMROI_HOME

skip() {
  echo "SKIPPED: nothing was run under Wine, because $1." >&2
  exit 0
}

require_tools() {
  [ "$(uname -sm)" = "Linux x86_64" ] || skip "this is not Linux on x86-64"
  command -v micromamba >/dev/null || skip "micromamba is not installed"
  command -v wine >/dev/null && command -v "$mingw-ld" >/dev/null && return
  { [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; } || skip "Wine is not installed"
  apt-get update -qq || true
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    wine wine64 fonts-dejavu-core binutils-mingw-w64-x86-64 >/dev/null ||
    skip "Wine could not be installed"
}

install_python() {
  export MAMBA_ROOT_PREFIX=${MAMBA_ROOT_PREFIX:-$folder/mamba}
  { micromamba create -qy -p "$folder/py" --platform win-64 -c conda-forge python=3.11 &&
    micromamba create -qy -p "$folder/icu" --platform win-64 -c conda-forge icu; } >/dev/null ||
    skip "conda-forge gave no Python for Windows"
  rm -rf py/lib # a Linux-style folder that clashes with Lib
  # pip reads markers as on Linux, so the libraries that only Windows needs are named.
  python3 -m pip install -qq --platform win_amd64 --python-version 3.11 --only-binary=:all: \
    --no-compile --no-warn-conflicts --disable-pip-version-check --target "$site" \
    -c "$repo/packaging/constraints.txt" "$repo[test]" pyinstaller simpy \
    colorama pefile pywin32-ctypes
  rm -rf "$site/phmroi_gui" # its metadata stays, and the clone is run
  echo "Z:$repo" >"$site/phmroi.pth"
}

imported_from() { objdump -p "$1" | sed -n "/DLL Name: $2/I,/^$/p" | awk 'NR>2 && NF {print $3}'; }

forwarding_dll() {
  { printf 'LIBRARY %s.dll\nEXPORTS\n' "$1" && cat; } >"$1.def"
  rm -f "$system/$1.dll"
  "$mingw-ld" --shared -e 0 -o "$system/$1.dll" "$1.def" "${@:2}"
}

make_windows() {
  { wineboot -i && wine winecfg -v win10 && wineserver -w; } >/dev/null 2>&1 ||
    skip "Wine does not start here"
  cp /usr/share/fonts/truetype/dejavu/DejaVuSans{,-Bold}.ttf "$system/../Fonts"
  rm "$system/ucrtbase.dll"
  cp py/ucrtbase.dll "$system" # for the built executable too

  # Three parts of Windows 10 that Wine 8 lacks: for oxidd, Qt6Core and Qt's windows plugin.
  echo ProcessPrng=advapi32.SystemFunction036 | forwarding_dll bcryptprimitives
  icu=$(basename icu/Library/bin/icuuc[0-9]*.dll .dll) && icu=${icu#icuuc}
  cp icu/Library/bin/icu{uc,dt}"$icu".dll "$system"
  imported_from "$site/PySide6/Qt6Core.dll" icuuc | sed "s/.*/&=icuuc$icu.&_$icu/" |
    forwarding_dll icuuc
  printf '.globl none\nnone: xor %%eax,%%eax\nret\n' | "$mingw-as" -o none.o -
  imported_from "$site/PySide6/plugins/platforms/qwindows.dll" mscms | sed 's/$/=none/' |
    forwarding_dll mscms none.o
}

setup() {
  require_tools
  wanted=$(cat "$repo"/{pyproject.toml,packaging/constraints.txt,packaging/wine.sh} | sha256sum)
  [ "$(cat "$folder/made.txt" 2>/dev/null)" = "$wanted $repo" ] && return
  rm -rf "${folder:?}"/{py,icu,prefix}
  mkdir -p "$folder" && cd "$folder"
  install_python
  make_windows
  echo "$wanted $repo" >made.txt
}

# Python needs pipes as its streams here. Wine's services start first, or they would hold them open.
run_python() {
  cd "$repo"
  trap 'wineserver -k || true' EXIT
  { wineserver -p && wine cmd /c exit; } >/dev/null 2>&1 </dev/null || true
  true | wine "$folder/py/python.exe" "$@" 2>&1 |
    { grep --line-buffered -v '^wine: Read access denied' || true; }
}

if [ -z "${DISPLAY:-}" ] && command -v xvfb-run >/dev/null; then
  exec xvfb-run -a -s "-screen 0 1366x768x24" bash "$0" "$@"
fi
case ${1:-} in
  setup) setup ;;
  test)
    shift && setup
    [ $# -gt 0 ] || set -- "${usual_tests[@]}"
    run_python -m pytest -q -p no:cacheprovider "$@"
    ;;
  python) shift && setup && run_python "$@" ;;
  *) sed -n '2,9s/^# \?//p' "$0" >&2 && exit 2 ;;
esac
