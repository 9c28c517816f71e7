# Bash completion for pixelwire.

# Sets "flags", "valued" (the flags that must have a value), and the "words" and "files" that may follow.
# Arguments: the command, and the flag whose value is wanted, if any.
_pixelwire_model() {
    case $1 in
@FLAGS@
    esac
    case "$1 $2" in
@VALUES@
    esac
}

_pixelwire() {
    local typed=$2 flags= valued= words= files= command= flag= word
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        case $word in
            @COMMANDS@) command=$word && break ;;
        esac
    done

    # Bash makes a word of the "=" in --chip=NAME, and of the ":" in an address.
    local before=${COMP_WORDS[COMP_CWORD - 1]}
    _pixelwire_model "$command" none
    if [[ ${COMP_WORDS[COMP_CWORD]} == [=:] ]]; then
        flag=$before
    elif [[ $before == [=:] ]]; then
        flag=${COMP_WORDS[COMP_CWORD - 2]}
    elif [[ " $valued " == *" $before "* ]]; then
        flag=$before
    fi

    if [[ -z $flag && $typed == -* ]]; then
        words=$flags
    elif [[ -n $flag && $flag != -* ]]; then
        # Inside an address, as in sim:?vcd=FILE.
        [[ $flag != *vcd ]] || files=yes
    else
        _pixelwire_model "$command" "$flag"
    fi

    COMPREPLY=()
    for word in $words; do
        [[ $word != "${typed,,}"* ]] || COMPREPLY+=("$word")
    done
    if [[ -n $files && ${#COMPREPLY[@]} = 0 ]]; then
        # Readline knows best about quotes, spaces and ~.
        compopt -o default
    elif [[ -n $files ]]; then
        compopt -o filenames
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$typed")
    fi
}

complete -F _pixelwire pixelwire
