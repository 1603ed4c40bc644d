# Completion of groundswell for bash. Made by: groundswell completion bash

@TABLES@

_groundswell() {
  local at=groundswell typed=${COMP_WORDS[COMP_CWORD]} verbs flags operands takes option='' word i
  _groundswell_command "$at"
  for ((i = 1; i < COMP_CWORD; i++)); do
    word=${COMP_WORDS[i]}
    if [[ $option ]]; then
      # Bash splits --option=value in three.
      [[ $word == = ]] || option=''
    elif _groundswell_option "$at" "$word"; then
      option=$word
    elif [[ " $verbs " == *" $word "* ]]; then
      at+=" $word"
      _groundswell_command "$at"
    fi
  done
  if [[ $option ]]; then
    typed=${typed#=}
  elif [[ $typed == -* || -z $verbs$operands ]]; then
    takes=$flags
  else
    takes=${verbs:-$operands}
  fi
  COMPREPLY=()
  case $takes in
    FILE) compopt -o default 2>/dev/null ;;
    DIR) compopt -o dirnames 2>/dev/null ;;
    *) for word in $takes; do [[ $word == "$typed"* ]] && COMPREPLY+=("$word"); done ;;
  esac
  return 0
}

complete -F _groundswell groundswell
