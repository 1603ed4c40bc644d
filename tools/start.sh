# shellcheck shell=sh
# Starts Java for the launcher of a checkout and for that of the Linux package.
#
# A start is much shorter with the classes of classes.txt in a shared archive. Java 17 ties an archive to the paths of
# its jars, so a checkout makes it when it builds, and a package, which may be put anywhere, at its first start.
# Whatever goes wrong with that, the app starts without the archive.

# In the POSIX locale Java garbles arguments and file names that are not ASCII.
if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ] && [ "$(LC_ALL=C.UTF-8 locale charmap 2>/dev/null)" = UTF-8 ]; then
  export LC_ALL=C.UTF-8
fi

# The launcher sets $java, $jar, $libraries, $tools and $class_list.

# make_archive FILE. Java refuses an archive that is stale, but crashes on one that is cut short, so a whole one ends in a mark.
make_archive() {
  nice "$java" -Xshare:dump -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED "-XX:SharedClassListFile=$class_list" \
    "-XX:SharedArchiveFile=$1.$$" "-XX:ErrorFile=$1.log" -cp "$jar:$libraries/*" &&
    chmod u+w "$1.$$" && printf whole >>"$1.$$" && sync "$1.$$" && mv -f "$1.$$" "$1"
  rm -f "$1.$$"
}

# An archive is code, so another user's is never loaded.
is_whole() {
  # shellcheck disable=SC3067
  [ -O "$1" ] && [ "$(tail -c 5 "$1" | tr -d '\000')" = whole ]
}

# start ARCHIVE [ARGUMENT...]
start() {
  archive=$1
  shift
  set -- -cp "$jar:$libraries/*" groundswell.app.Main "$@"
  if is_whole "$archive"; then set -- "-XX:SharedArchiveFile=$archive" "$@"; fi
  # The optimising compiler and its profiling cost more than they gain here; docs/develop/performance.md has the comparison.
  # Without -Xmn, the room for short-lived objects grows with the computer's memory, and all of it gets used.
  # A keystore takes 256 MiB to open, which the usual quarter of a small computer's memory does not hold.
  # Java would log a stale archive on standard output, where results go.
  exec "$java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmn48m -XX:MaxRAMPercentage=50 -XX:-UsePerfData -Xlog:disable \
    -XX:+DisplayVMOutputToStderr -Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED \
    "-Dgroundswell.tools=$tools" "-Dorg.sqlite.lib.path=$libraries" "$@"
}
