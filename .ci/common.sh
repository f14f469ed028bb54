# What the checks share.

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# The home of each JDK to test on: the default one, and a JDK 25 where the machine has one (Debian 12 packages none).
JDKS=("$(dirname "$(dirname "$(readlink -f "$(command -v java)")")")")
for jdk in /usr/lib/jvm/*-25-*; do
  if [ -x "$jdk/bin/java" ] && [ "$(readlink -f "$jdk")" != "${JDKS[0]}" ]; then
    JDKS+=("$jdk")
    break
  fi
done
((${#JDKS[@]} > 1)) || echo "skipped: there is no second JDK under /usr/lib/jvm, so only ${JDKS[0]} is tested"

# Runs a command into the files stdout and stderr. It must succeed with no warning from the JVM and no stack trace.
cleanly() {
  "$@" >stdout 2>stderr || { cat stderr >&2; fail "$*"; }
  if grep -v '^WARNING: Using incubator modules' stderr | cat - stdout | grep -E '^WARNING|VM warning|\]\[(warning|error)|SLF4J|^\s+at \S+\('; then
    fail "the JVM complained: $*"
  fi
}

# Runs Maven with a repository that holds this checkout's modules and borrows all else from the user's own, which
# is thus left with no copy of Weir.
maven_with_weir() {
  local repository=$PWD/../repository group
  if [ ! -d "$repository" ]; then
    mkdir "$repository"
    for group in "$HOME"/.m2/repository/*; do
      [ "${group##*/}" = weir ] || ln -s "$group" "$repository/"
    done
    (cd "$ROOT" && mvn -B -q -Dmaven.repo.local="$repository" -Dquick -DskipTests -pl benchmarks -am install)
  fi
  mvn -B -q -Dmaven.repo.local="$repository" "$@"
}
