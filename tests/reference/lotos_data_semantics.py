"""The rules of ISO 8807 for values: every input is enumerated at once, and its value substituted.

These behaviours join those of lotos_semantics. E is an expression of lotos_values; variables are ((name, sort), ...).

    ('action', gate, offers, E or None, B)          an offer is ('!', E) or ('?', name, sort)
    ('exit_with', results)                          a result is E or ('any', sort)
    ('guard', E, B)   ('let', variables, (E, ...), B)   ('choice_of', variables, B)
    ('accept', variables, B1, B2)   ('call_with', name, gates, (E, ...))
"""
from itertools import product

from lotos_semantics import INTERNAL, STOP, Semantics, renamed, renamed_action
from lotos_values import DOMAINS, evaluated, substituted


def inputs(offers):
    return [offer[1:] for offer in offers if offer[0] == '?']


def bound(variables, values):
    return {name: value for (name, _), value in zip(variables, values, strict=True)}


def assignments(variables):
    return [bound(variables, values) for values in product(*(DOMAINS[sort] for _, sort in variables))]


def without(bindings, variables):
    return {name: value for name, value in bindings.items() if name not in dict(variables)}


def instance(term, bindings):
    """The behaviour with values for these free variables."""
    def each(expressions):
        return tuple(substituted(expression, bindings) for expression in expressions)

    if not bindings:
        return term
    match term:
        case ('action', gate, offers, predicate, body):
            inner = without(bindings, inputs(offers))
            offers = tuple(('!', substituted(offer[1], bindings)) if offer[0] == '!' else offer for offer in offers)
            return ('action', gate, offers, predicate and substituted(predicate, inner), instance(body, inner))
        case ('exit_with', results):
            return ('exit_with', each(results))
        case ('guard', condition, body):
            return ('guard', substituted(condition, bindings), instance(body, bindings))
        case ('let', variables, values, body):
            return ('let', variables, each(values), instance(body, without(bindings, variables)))
        case ('choice_of', variables, body):
            return ('choice_of', variables, instance(body, without(bindings, variables)))
        case ('accept', variables, left, right):
            return ('accept', variables, instance(left, bindings), instance(right, without(bindings, variables)))
        case ('call_with', name, gates, values):
            return ('call_with', name, gates, each(values))
        case ('choice' | 'disable' | 'enable' | 'parallel', *_, left, right):
            return (*term[:-2], instance(left, bindings), instance(right, bindings))
        case ('prefix' | 'hide' | 'choice_over' | 'par_over', *_, body):
            return (*term[:-1], instance(body, bindings))
    return term


class DataSemantics(Semantics):
    """Here the moves of a process are known by its index together with the values of its parameters."""

    def resolved(self, term, scope):
        match term:
            case ('call_with', name, gates, values):
                return ('call_with', scope[name], gates, values)
            case ('accept', variables, left, right):
                return ('accept', variables, self.resolved(left, scope), self.resolved(right, scope))
            case ('action' | 'guard' | 'let' | 'choice_of', *_, body):
                return (*term[:-1], self.resolved(body, scope))
        return super().resolved(term, scope)

    def body(self, key):
        index, *values = key
        return instance(self.processes[index].body, bound(self.processes[index].parameters, values))

    def derive(self, term):
        match term:
            case ('action', gate, offers, predicate, body):
                return [((gate, tuple(evaluated(offer[1]) if offer[0] == '!' else bindings[offer[1]]
                                      for offer in offers)), instance(body, bindings))
                        for bindings in assignments(inputs(offers))
                        if not predicate or evaluated(predicate, bindings) == 'true']
            case ('exit_with', results):
                domains = [DOMAINS[result[1]] if result[0] == 'any' else [evaluated(result)] for result in results]
                return [(('exit', values), STOP) for values in product(*domains)]
            case ('guard', condition, body):
                return self.derive(body) if evaluated(condition) == 'true' else []
            case ('let', variables, values, body):
                return self.derive(instance(body, bound(variables, map(evaluated, values))))
            case ('choice_of', variables, body):
                return list(dict.fromkeys(move for bindings in assignments(variables)
                                          for move in self.derive(instance(body, bindings))))
            case ('accept', variables, left, right):
                return [(INTERNAL, instance(right, bound(variables, action[1]))) if action[0] == 'exit'
                        else (action, ('accept', variables, after, right)) for action, after in self.derive(left)]
            case ('call_with', index, gates, values):
                mapping = dict(zip(self.processes[index].gates, gates))
                return [(renamed_action(mapping, action), renamed(mapping, after))
                        for action, after in self.process_moves((index, *map(evaluated, values)))]
        return super().derive(term)
