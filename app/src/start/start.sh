# How Java is started, for the launcher and for the installed program alike. They source this, and set
#   java, jar   the two to run
#   tables      a small jar of the engine's tables, which spares most commands opening the large one
#   settings    the folder of this file
#   archives    a folder for the class-data archives
# shellcheck shell=bash disable=SC2154

# Under the C locale, which a locale that is not installed falls back to, Java can neither read č or ± from the command
# line nor open a file with one in its name.
case $(locale charmap 2>/dev/null) in '' | ANSI_X3.4-1968 | ASCII | US-ASCII) export LC_ALL=C.UTF-8 ;; esac

# An archive goes only with the very Java and the very jar, at the very path, that it was made from.
prepared() {
  local stamp=$archives/made-from made_from
  [ -f "$stamp" ] && ! [ "$jar" -nt "$stamp" ] && ! [ "$jar" -ot "$stamp" ] && read -r made_from <"$stamp" &&
    [ "$made_from" = "$jar" ] && [ "$java" -ef "$archives/java" ] &&
    ! [ "$java" -nt "$archives/made-by" ] && ! [ "$java" -ot "$archives/made-by" ]
}

# From Java 24 on, JavaFX 21 would start with warnings about its native code and its use of Unsafe. An archive must be
# made with the same options.
common=(-XX:+UseSerialGC --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow)

# An archive of the classes that a start uses, already parsed, shortens it. Lamella runs without one too.
# It is named after the first of the rehearsals that are given.
archive() {
  local list=$archives/$1.$$.classes next=$archives/$1.$$.next part
  for part in "$@"; do
    "$java" "${common[@]}" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$list.part" -Djavafx.cachedir="$archives/natives" \
      -cp "$tables:$jar" lamella.app.Rehearsal "$part" "$archives" || true
    # A newer Java numbers the classes of a list, and two lists would give a number twice.
    sed -e '/ source: /d' -e 's/ id: .*//' "$list.part" >>"$list" || true
  done
  "$java" "${common[@]}" -Xshare:dump -XX:SharedClassListFile="$list" -XX:SharedArchiveFile="$next" -cp "$tables:$jar" || true
  touch "$next"
  mv -f "$next" "$archives/$1.jsa"
  rm -f "$list" "$list.part"
} >/dev/null 2>&1 </dev/null

prepare() {
  echo "lamella: preparing a quick start" >&2
  mkdir -p "$archives"
  archive commands &
  archive window toolkit
  wait
  ln -sf "$(readlink -f "$java")" "$archives/java"
  touch -r "$java" "$archives/made-by"
  echo "$jar" >"$archives/made-from"
  touch -r "$jar" "$archives/made-from"
}

# Each option is here for what docs/performance.md measures, but for -Xlog, which keeps Java's warnings out of the JSON.
start() {
  local kind=window options=("${common[@]}" -Xlog:disable)
  case ${1:-} in models | check | sweep | limit | optimise | sensitivity | fit | reliability | batch | examples | -*) kind=commands ;; esac
  if prepared; then options+=(-XX:SharedArchiveFile="$archives/$kind.jsa"); fi
  # These are over before the optimising compiler could repay its cost.
  case ${1:-} in models | check | examples) options+=(-XX:TieredStopAtLevel=1) ;; esac
  case ${1:-}/${2:-} in sweep/*.calc) options+=("@$settings/sheet.options") ;; esac
  # Rows are streamed, so a small nursery holds them, whatever memory the machine has.
  case ${1:-} in batch) options+=(-Xmn32m) ;; esac
  if [ "$kind" = window ]; then options+=("@$settings/window.options"); fi
  if [ -t 2 ]; then options+=(-Dlamella.progress=true); else options+=(-Dlamella.progress=false); fi
  # shellcheck disable=SC2086 # JAVA_OPTS holds several options
  exec "$java" "${options[@]}" ${JAVA_OPTS:-} -cp "$tables:$jar" lamella.app.Lamella "$@"
}
