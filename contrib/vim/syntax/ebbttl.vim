" Property files, as ebbttl(7) describes them.
if exists('b:current_syntax')
  finish
endif
scriptencoding utf-8

syntax case match
syntax keyword ebbttlTemporal AG EG AF EF AX EX AXs EXw AU EU AW
syntax keyword ebbttlMacro INVARIANT invariant ENABLES enables by_frequent_retransmission_of seq
syntax keyword ebbttlConnective not and or xor forall exists
syntax keyword ebbttlConstant true false deadlock livelock diverges exit i
syntax keyword ebbttlLet let
syntax match ebbttlConnective /<=>\|=>\|[¬∧∨⊕⇒⇔∀∃]/
syntax match ebbttlTemporal /[□◇○⊙∇][∀∃]/
syntax match ebbttlName /^\s*\h\w*\ze\s*:/
syntax region ebbttlLabel start=/"/ end=/"/ oneline
syntax region ebbttlPattern start=+/+ skip=+\\.+ end=+/+ oneline
syntax match ebbttlComment /#.*/ contains=@Spell

highlight default link ebbttlTemporal Statement
highlight default link ebbttlMacro Macro
highlight default link ebbttlConnective Operator
highlight default link ebbttlConstant Constant
highlight default link ebbttlLet Keyword
highlight default link ebbttlName Identifier
highlight default link ebbttlLabel String
highlight default link ebbttlPattern Special
highlight default link ebbttlComment Comment

let b:current_syntax = 'ebbttl'
