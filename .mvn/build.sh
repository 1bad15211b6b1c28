# shellcheck shell=sh disable=SC2154 # ./forktrail sets $root and $jar
# For ./forktrail in a checkout: builds the jar when it is missing or stale.

work=$root/.launcher

# Folders count too: deleting a file makes its folder newer. Vaadin's build writes the two skipped.
is_stale() {
  if [ ! -f "$jar" ] || [ -e "$work/unfinished" ]; then return 0; fi
  [ -n "$(cd "$root" && find pom.xml backend/*/pom.xml reader-adapters/*/pom.xml ui/pom.xml \
    backend/*/src/main/* reader-adapters/*/src/main/* ui/src/main/* \
    \( -path backend/app/src/main/frontend -o -path backend/app/src/main/bundles \) -prune \
    -o -newer "$jar" -print 2>/dev/null)" ]
}

# macOS has no flock. A symbolic link is made atomically, and its target names the holder.
lock() {
  mkdir -p "$work" 2>/dev/null || true
  [ -w "$work" ] || fail "the jar must be built, but $root is not writable"
  waiting=
  until ln -s "$$" "$work/lock" 2>/dev/null; do
    holder=$(readlink "$work/lock" || true)
    if [ -z "$holder" ]; then
      ln -s "$$" "$work/lock" 2>/dev/null && break
      [ -h "$work/lock" ] || fail "cannot create the link $work/lock"
    elif kill -0 "$holder" 2>/dev/null; then
      [ -n "$waiting" ] || echo "Waiting for the build in process $holder" >&2
      waiting=yes
      sleep 1
    else
      # Of all who find the holder dead, one removes its lock; the others only if that one died too.
      mkdir "$work/broken-$holder" 2>/dev/null || sleep 2
      [ "$(readlink "$work/lock")" != "$holder" ] || rm -f "$work/lock"
    fi
  done
  trap 'rm -f "$work/lock"' EXIT
  trap 'exit 130' HUP INT TERM
}

build() {
  find_jdk
  echo "Building Forktrail; the first build fetches its libraries and takes a few minutes" >&2
  : >"$work/unfinished"
  # Maven would keep its copies of deleted resources.
  rm -rf "$root"/backend/*/target/classes "$root"/reader-adapters/*/target/classes "$root"/ui/target/classes
  if ! (cd "$root" && ./mvnw -B -ntp -Dmaven.test.skip -Darchive.skip -pl backend/app -am package) </dev/null >"$work/build.log" 2>&1; then
    grep -E '^(\[ERROR\]|mvnw:)' "$work/build.log" | head -n 20 >&2
    fail "the build failed; its log is $work/build.log"
  fi
  # Dated at the build's start, so that an edit made meanwhile makes the jar stale.
  touch -r "$work/unfinished" "$jar"
  rm "$work/unfinished"
}

build_if_stale() {
  if is_stale; then
    lock
    if is_stale; then build; fi
    rm -f "$work/lock"
    trap - EXIT HUP INT TERM
  fi
}
