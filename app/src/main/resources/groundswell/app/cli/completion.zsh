#compdef groundswell
# Completion of groundswell for zsh. Made by: groundswell completion zsh

@TABLES@

_groundswell() {
  local at=groundswell verbs flags operands takes option='' word
  _groundswell_command $at
  for word in "${(@)words[2,CURRENT-1]}"; do
    if [[ -n $option ]]; then
      option=''
    elif _groundswell_option $at "$word"; then
      option=$word
    elif [[ " $verbs " == *" $word "* ]]; then
      at+=" $word"
      _groundswell_command $at
    fi
  done
  if [[ $PREFIX == --*=* ]]; then
    _groundswell_option $at ${PREFIX%%=*} && compset -P 1 '*=' || return 1
  elif [[ -z $option ]]; then
    if [[ $PREFIX == -* || -z $verbs$operands ]]; then takes=$flags; else takes=${verbs:-$operands}; fi
  fi
  case $takes in
    FILE) _files ;;
    DIR) _files -/ ;;
    *) compadd -- ${=takes} ;;
  esac
}

if [[ $funcstack[1] == _groundswell ]]; then _groundswell "$@"; else compdef _groundswell groundswell; fi
