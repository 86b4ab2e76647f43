#!/bin/sh
# The last step of a build: makes the start-up cache of the jar that is the argument, beside it, so
# that a checkout's first start is as fast as any. Thrush works without one, so this never fails.
set -u

jar=$1
start_caches=${jar%/*}/start

# shellcheck source=server/src/main/launcher/launch.sh
. "${0%/*}/launch.sh"

# In a subshell, since finding no Java is an exit. The build may have found one elsewhere.
(
  find_java
  name_start_cache || exit
  if ! has_start_cache && lock_start_cache 2>/dev/null; then
    make_start_cache
  fi
  if [ -f "$cache.failed" ]; then
    echo "thrush: starts will be slower, as Java could not make a cache: see $cache.failed" >&2
  fi
)
exit 0
