# Bash completion for geobench. Every name comes from the program's own --help and `list`.

_geobench_ask() {
    "$program" "$@" 2>/dev/null </dev/null
}

_geobench_list() {
    _geobench_ask list "$@" | cut -d ' ' -f 1
}

# Prints the choices for the value of a flag, given by its long name.
_geobench_values() {
    case $1 in
    --algorithm | --algorithms)
        [[ $problem ]] && _geobench_list algorithms "$problem" && _geobench_list peers "$problem"
        ;;
    --generators) _geobench_list generators ${problem:+"$problem"} ;;
    --counters) _geobench_list counters ;;
    esac
}

# Prints the choices for an operand, given as the usage line names it.
_geobench_operands() {
    [[ $1 == *PROBLEM* ]] && _geobench_list problems
    [[ $1 == *GENERATOR* ]] && _geobench_list generators
    [[ $1 == *EXPERIMENT* ]] && _geobench_list experiments
    [[ $1 == *TOPIC* ]] && "$program" list '' 2>&1 | sed 's/.*choose from //' | tr ' ' '\n'
}

# Prints the choices for the word that follows its arguments, which start with the command.
_geobench_choices() {
    local help word flag='' problem='' problems usage operands=0
    help=$(_geobench_ask "$1" --help) || return
    problems=$(_geobench_list problems)
    grep -qxF -- "$1" <<<"$problems" && problem=$1
    for word in "${@:2}"; do
        if [[ $flag ]]; then
            [[ $word == = ]] || flag=
        elif [[ $word =~ ^--?[a-z][a-z-]*$ ]]; then
            flag=$(grep -E -- "^ +(-., )?${word}[, ]" <<<"$help" |
                sed -En 's/^ +(-., )?(--[a-z-]+) [^ ].*/\2/p')
        elif [[ $word != -?* ]]; then
            operands=$((operands + 1))
            [[ ! $problem ]] && grep -qxF -- "$word" <<<"$problems" && problem=$word
        fi
    done

    if [[ $flag ]]; then
        _geobench_values "$flag"
    elif [[ $current == -* ]]; then
        _geobench_ask "$1" ${problem:+"$problem"} --help | sed -En 's/^ +(-., )?(--[a-z-]+).*/\2/p'
        echo --help
    else
        read -ra usage <<<"${help#usage: geobench "$1"}"
        _geobench_operands "${usage[operands]-}"
    fi
}

# Where nothing is offered, the shell falls back on file names.
_geobench() {
    local program=${1/#\~\//$HOME/} current=$2 choices choice words
    if ((COMP_CWORD == 1)); then
        choices=$(_geobench_ask --help | sed -n 's/^  geobench \([a-z][^ ]*\).*/\1/p'
            _geobench_list problems
            printf '%s\n' --help --version)
    else
        words=("${COMP_WORDS[@]:1:COMP_CWORD-1}")
        choices=$(_geobench_choices "${words[@]}")
    fi

    # In a list such as andrew,he only the last name is completed.
    local last=${current##*,}
    COMPREPLY=()
    while IFS= read -r choice; do
        if [[ $choice && $choice == "$last"* ]]; then
            COMPREPLY+=("${current%"$last"}$choice")
        fi
    done <<<"$choices"
}

complete -o default -F _geobench geobench
