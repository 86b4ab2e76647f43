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
  -XX:+UseSerialGC -Xms32m -XX:NewSize=6m -XX:MaxNewSize=80m -XX:NewRatio=1
  -XX:MinHeapFreeRatio=70 -XX:MaxHeapFreeRatio=80 -XX:SoftRefLRUPolicyMSPerMB=20 -XX:-UsePerfData
  -XX:TieredStopAtLevel=1 -XX:C1MaxInlineSize=20 -XX:C1MaxInlineLevel=2
  -XX:Tier3InvocationThreshold=100 -XX:Tier3MinInvocationThreshold=50
  -XX:Tier3CompileThreshold=1000 -XX:Tier3BackEdgeThreshold=4000 -XX:Tier3LoadFeedback=100'

# Sets cache to the start-up cache's path for this very jar and Java, and the flags that read and
# write it. Fails if the user wants none.
name_start_cache() {
  [ "${THRUSH_START_CACHE:-}" != none ] || return 1
  : "${start_caches:=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/thrush/start}"
  if [ "${java_version%%[!0-9]*}" -ge 25 ]; then
    read_flag=-XX:AOTCache
    write_flags='-XX:+UnlockDiagnosticVMOptions -XX:-AOTRecordTraining -XX:AOTCacheOutput'
  else
    read_flag=-XX:SharedArchiveFile write_flags=-XX:ArchiveClassesAtExit
  fi
  checksum=$(cksum <"$jar")
  cache=$start_caches/start-${checksum%%[!0-9]*}-$java_version-${java_home##*/}
}

# The mark is written last, so a cache that is newer than its mark has been damaged.
# shellcheck disable=SC3013 # Every sh has -nt, which POSIX took up in 2024.
has_start_cache() {
  [ -s "$cache" ] && [ -f "$cache.ready" ] && ! [ "$cache" -nt "$cache.ready" ] &&
    ! [ "$jar" -nt "$cache.ready" ]
}

# Succeeds if this shell is to make the cache: no other is at it, and none has failed within the
# hour. The lock is a link to its holder's process id, so one whose holder was killed is taken over.
lock_start_cache() {
  mkdir -p "$start_caches" || return
  find "$start_caches" \( -name 'start-*.lock' -o -name 'start-*.failed' \) -prune -mmin +60 \
    -exec rm -rf {} +
  [ ! -f "$cache.failed" ] || return 1
  if [ -L "$cache.lock" ] && ! kill -0 "$(readlink "$cache.lock")" 2>/dev/null; then
    rm -f "$cache.lock"
  fi
  # In a subshell, $$ is still the id of the shell that started it.
  maker=$(exec sh -c 'echo $PPID')
  ln -s "$maker" "$cache.lock"
}

# Makes the cache under its lock, or else leaves Java's output in a file that ends in `.failed`. The
# arguments are put before Java's command line.
make_start_cache() {
  draft=$cache.draft-$maker
  # shellcheck disable=SC2086 # The flags are words to split.
  if "$@" "$java_home/bin/java" $java_flags $write_flags="$draft" -cp "$jar" \
    dev.thrush.cli.Rehearsal >"$draft.log" 2>&1 && [ -s "$draft" ]; then
    rm -f "$cache.ready"
    mv -f "$draft" "$cache" && : >"$cache.ready"
  else
    mv -f "$draft.log" "$cache.failed"
  fi
  rm -f "$draft" "$draft".* "$cache.lock"
  find "$start_caches" -name 'start-*' \( -name '*.draft-*' -o ! -name "${cache##*/}*" \) -prune \
    -mmin +10 -exec rm -rf {} +
}

# Gives way to the start that found no cache, and outlives it.
make_start_cache_later() {
  set +e
  trap '' HUP INT
  lock_start_cache || return
  sleep 2
  make_start_cache nice -n 19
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
  cache_flag=-Xshare:auto
  if name_start_cache; then
    if has_start_cache; then
      cache_flag=$read_flag=$cache
    else
      (make_start_cache_later &) </dev/null >/dev/null 2>&1
    fi
  fi
  # shellcheck disable=SC2086 # The flags are words to split.
  exec "$java_home/bin/java" $java_flags "$cache_flag" ${THRUSH_JAVA_OPTIONS:-} -jar "$jar" "$@"
}
