# Bash completion for every command of ebbtools. The options come from the command's own --help.

_ebbtools_choices() {
    case $1:$2 in
        lts2dot:--format | lts2dot:-T) echo dot svg png pdf ;;
        *:--format) echo lts aut ;;
        *:--mode) echo all some anywhere ;;
        ltsequiv:--equivalence | ltsequiv:-e) echo strong branching divbranching weak trace weak-trace simulation ;;
        ltsreduce:--equivalence | ltsreduce:-e | *:--reduce) echo strong branching divbranching weak trace weak-trace ;;
    esac
}

# With no reply, Bash offers the names of files.
_ebbtools() {
    local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} choices
    # Bash splits --option=value into three words.
    if [ "$word" = = ]; then
        word=
    elif [ "$option" = = ]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    choices=$(_ebbtools_choices "${1##*/}" "$option")
    if [ -z "$choices" ] && [[ $word == -* ]]; then
        choices=$("$1" --help 2> /dev/null | sed -nE 's/^ +(-., )?(--[a-z-]+=?).*/\2/p')
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
    if [[ ${#COMPREPLY[@]} -eq 1 && ${COMPREPLY[0]} == *= ]]; then
        compopt -o nospace 2> /dev/null
    fi
    return 0
}

complete -o default -F _ebbtools lotos2lts lotos2lts-mpi ebbcheck lts2dot ltscat ltsreduce ltsequiv lotossim \
    tpncheck tpn2lts tacheck paramcheck powercheck
