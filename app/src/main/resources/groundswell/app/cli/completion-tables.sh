# Sets the commands and options that may follow the command $1, and what its operands are.
_groundswell_command() {
  case $1 in
@COMMANDS@
  esac
}

# Sets what the option $2 of the command $1 takes. Fails if it takes nothing.
_groundswell_option() {
  case "$1 $2" in
@OPTIONS@
    *) return 1 ;;
  esac
}
