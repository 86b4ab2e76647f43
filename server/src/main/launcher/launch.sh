# shellcheck shell=sh
# What the checkout's launcher and the distribution's share: finding Java, and starting the jar.
# It is read on every start, so it keeps to the shell's own commands where it can.

fail() {
  echo "thrush: $1" >&2
  exit 2
}

# Succeeds, and sets java_home and java_version, if a folder holds Java 21 or newer.
try_java() {
  [ -x "$1/bin/java" ] && [ -r "$1/release" ] || return 1
  while IFS='="' read -r key _ value _; do
    [ "$key" = JAVA_VERSION ] || continue
    [ "${value%%[!0-9]*}" -ge 21 ] 2>/dev/null || return 1
    java_home=$1 java_version=$value
    return 0
  done <"$1/release"
  return 1
}

# Takes the first of: THRUSH_JAVA_HOME, the folders given, JAVA_HOME, the newest installed Java,
# and whatever `java` is.
# shellcheck disable=SC2120
find_java() {
  if [ -n "${THRUSH_JAVA_HOME:-}" ]; then
    try_java "$THRUSH_JAVA_HOME" || fail "THRUSH_JAVA_HOME is not Java 21 or newer: $THRUSH_JAVA_HOME"
    return
  fi
  for home in "$@" "${JAVA_HOME:-/nonexistent}"; do
    try_java "$home" && return
  done
  newest=0 best=
  for home in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    /usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if try_java "$home" && [ "${java_version%%[!0-9]*}" -gt "$newest" ]; then
      newest=${java_version%%[!0-9]*} best=$home
    fi
  done
  [ -n "$best" ] && try_java "$best" && return
  if command -v java >/dev/null 2>&1; then
    try_java "$(java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p')" && return
  fi
  fail "Java 21 or newer is needed. Install a JDK (apt install openjdk-21-jdk, brew install openjdk,
or from https://adoptium.net), or set JAVA_HOME to one."
}

# The JVM's own warnings would go to standard output, which is the protocol's.
# docs/performance.md gives the reasons for the rest.
java_flags='-Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr
  -XX:+UseSerialGC -Xms40m -XX:NewSize=13m -XX:MaxNewSize=80m -XX:NewRatio=1
  -XX:MinHeapFreeRatio=70 -XX:MaxHeapFreeRatio=80 -XX:SoftRefLRUPolicyMSPerMB=20 -XX:-UsePerfData
  -XX:TieredStopAtLevel=1 -XX:C1MaxInlineSize=20 -XX:C1MaxInlineLevel=2'

# Makes the start-up cache, slowly and apart from this process, for later starts to use. The lock
# stays if that fails, so that it is tried again only after an hour.
make_start_cache() {
  set +e
  mkdir -p "$start_caches" || return
  find "$cache.lock" -prune -mmin +60 -exec rmdir {} \;
  mkdir "$cache.lock" || return
  trap '' HUP INT
  sleep 2
  # shellcheck disable=SC2086
  nice -n 19 "$java_home/bin/java" $java_flags "$write_flag=$cache.new" -cp "$jar" \
    dev.thrush.cli.Rehearsal || return
  # The mark comes last: a cache that is newer than its mark has been damaged.
  rm -f "$cache.ready"
  mv -f "$cache.new" "$cache" && : >"$cache.ready"
  rmdir "$cache.lock"
  find "$start_caches" -name 'start-*' ! -name "${cache##*/}*" -prune -mmin +10 -exec rm -rf {} +
}

# Sets cache_flag if there is a start-up cache for this very jar and Java, and else has one made.
# shellcheck disable=SC3013 # Every sh has -nt, which POSIX took up in 2024.
find_start_cache() {
  cache_flag=-Xshare:auto
  [ "${THRUSH_START_CACHE:-}" != none ] || return 0
  : "${start_caches:=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/thrush/start}"
  if [ "${java_version%%[!0-9]*}" -ge 25 ]; then
    read_flag=-XX:AOTCache write_flag=-XX:AOTCacheOutput
  else
    read_flag=-XX:SharedArchiveFile write_flag=-XX:ArchiveClassesAtExit
  fi
  checksum=$(cksum <"$jar")
  cache=$start_caches/start-${checksum%%[!0-9]*}-$java_version-${java_home##*/}
  if [ -s "$cache" ] && [ -f "$cache.ready" ] && ! [ "$cache" -nt "$cache.ready" ] &&
    ! [ "$jar" -nt "$cache.ready" ]; then
    cache_flag=$read_flag=$cache
  else
    (make_start_cache &) </dev/null >/dev/null 2>&1
  fi
}

# Replaces this process with the jar that is the first argument, passing it the rest.
launch() {
  jar=$1
  shift
  # Java cannot name a file that has an accent unless the locale's encoding can.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
  esac
  if [ -t 1 ] && [ -t 2 ]; then export THRUSH_TERMINAL=yes; else export THRUSH_TERMINAL=no; fi
  find_start_cache
  # shellcheck disable=SC2086 # The flags are words to split.
  exec "$java_home/bin/java" $java_flags "$cache_flag" ${THRUSH_JAVA_OPTIONS:-} -jar "$jar" "$@"
}
