# shellcheck shell=sh
# Starts Java for the launcher of a checkout and for that of the Linux package.
#
# A start is much shorter with the classes in a shared archive. Java 17 ties an archive to the paths of its jars, so it
# is made where the app runs: one start notes the classes that it loads, and the next has them archived in the
# background. Whatever goes wrong with that, the app starts without the archive.

# In the POSIX locale Java garbles arguments and file names that are not ASCII.
if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ] && [ "$(LC_ALL=C.UTF-8 locale charmap 2>/dev/null)" = UTF-8 ]; then
  export LC_ALL=C.UTF-8
fi

# Sets $shared to a folder under $1 for this very runtime and these jars.
find_shared() {
  # shellcheck disable=SC2012
  key=$(LC_ALL=C TZ=UTC ls -inL "$(command -v "$java")" "$jar" "$libraries"/*.jar | cksum)
  shared=$1/${key%% *}
  if [ ! -d "$shared" ]; then
    find "$1" -mindepth 1 -maxdepth 1 -name '[0-9]*' -mtime +30 -exec rm -rf {} +
    (umask 077 && mkdir -p "$shared")
  fi
  # An archive is code, so another user's is never loaded.
  # shellcheck disable=SC3067
  [ -O "$shared" ] && [ -w "$shared" ]
}

# Each window adds the classes of the screens that it went to.
windows_learnt() {
  set -- "$shared"/window-*.classes
  if [ -f "$1" ]; then echo $#; else echo 0; fi
}

# Keeps the notes of an ended start if it opened the window or reached a node. Others, such as --help, teach too little.
keep_notes() {
  for notes in "$shared"/*.notes; do
    pid=${notes##*/}
    if [ ! -f "$notes" ] || kill -0 "${pid%.notes}"; then
      continue
    elif grep -q '^groundswell/app/ui/MainWindow' "$notes"; then
      mv "$notes" "$shared/window-$(windows_learnt).classes" && touch "$shared/due"
    elif [ ! -f "$shared/command.classes" ] && grep -q '^groundswell/app/funding/Chain' "$notes"; then
      mv "$notes" "$shared/command.classes" && touch "$shared/due"
    else
      rm -f "$notes"
    fi
  done
}

# Java refuses an archive that is stale, but crashes on one that is cut short. So a whole one ends in a mark.
make_archive() {
  trap '' HUP
  sed 's/ id: .*//' "$shared"/*.classes | awk '!seen[$0]++' >"$shared/$$.list"
  nice "$java" -Xshare:dump -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED "-XX:SharedClassListFile=$shared/$$.list" \
    "-XX:SharedArchiveFile=$shared/$$.part" "-XX:ErrorFile=$shared/crash.log" -cp "$class_path" &&
    chmod u+w "$shared/$$.part" && printf whole >>"$shared/$$.part" &&
    sync "$shared/$$.part" && mv -f "$shared/$$.part" "$shared/classes.jsa"
  rm -f "$shared/$$.list" "$shared/$$.part"
}

has_more_to_learn() {
  [ ! -f "$shared/command.classes" ] ||
    { [ ! -f "$shared/window-4.classes" ] && { [ -n "${DISPLAY:-}" ] || [ -d /System/Library ]; }; }
}

# start JAVA JAR LIBRARIES TOOLS CACHE [ARGUMENT...]
start() {
  java=$1 jar=$2 libraries=$3 tools=$4 cache=$5
  shift 5
  class_path="$jar:$libraries/*"
  set -- -cp "$class_path" groundswell.app.Main "$@"
  if find_shared "$cache" 2>/dev/null; then
    keep_notes 2>/dev/null || :
    if [ "$(tail -c 5 "$shared/classes.jsa" 2>/dev/null | tr -d '\000')" = whole ]; then
      set -- "-XX:SharedArchiveFile=$shared/classes.jsa" "$@"
    elif [ -f "$shared/classes.jsa" ]; then
      { rm -f "$shared/classes.jsa" && touch "$shared/due"; } 2>/dev/null || :
    fi
    # Of two starts at once, only one can remove this file.
    if [ -f "$shared/due" ] && rm "$shared/due" 2>/dev/null; then
      (make_archive &) </dev/null >/dev/null 2>&1
    fi
    if has_more_to_learn; then set -- "-XX:DumpLoadedClassList=$shared/$$.notes" "$@"; fi
  fi
  # The optimising compiler and its profiling cost more than they gain here; docs/develop/performance.md has the comparison.
  # Without -Xmn, the room for short-lived objects grows with the computer's memory, and all of it gets used.
  # A keystore takes 256 MiB to open, which the usual quarter of a small computer's memory does not hold.
  # Java would log a stale archive on standard output, where results go.
  exec "$java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmn48m -XX:MaxRAMPercentage=50 -XX:-UsePerfData -Xlog:disable \
    -XX:+DisplayVMOutputToStderr -Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED \
    "-Dgroundswell.tools=$tools" "-Dorg.sqlite.lib.path=$libraries" "$@"
}
