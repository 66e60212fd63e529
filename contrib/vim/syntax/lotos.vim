" LOTOS (ISO 8807), as lotos(7) describes it.
if exists('b:current_syntax')
  finish
endif

syntax case ignore
syntax keyword lotosStructure specification endspec process endproc type endtype library endlib where is
syntax keyword lotosStructure behaviour behavior
syntax keyword lotosSection sorts opns eqns formalsorts formalopns formaleqns forall ofsort
syntax keyword lotosSection renamedby actualizedby using sortnames opnnames for
syntax keyword lotosKeyword hide in let choice par accept of any
syntax keyword lotosEnding stop exit noexit
syntax keyword lotosInternal i
syntax match lotosNumber /\<\d\+\>/
syntax match lotosOffer /[!?]/
syntax match lotosOperator /|||\|||\||\[\|\]|\|\[\]\|\[>\|>>\|->\|:=/
syntax keyword lotosTodo TODO FIXME contained
syntax region lotosComment start=/(\*/ end=/\*)/ contains=lotosTodo,@Spell
syntax sync fromstart

highlight default link lotosStructure Structure
highlight default link lotosSection PreProc
highlight default link lotosKeyword Keyword
highlight default link lotosEnding Constant
highlight default link lotosInternal Special
highlight default link lotosNumber Number
highlight default link lotosOffer Special
highlight default link lotosOperator Operator
highlight default link lotosTodo Todo
highlight default link lotosComment Comment

let b:current_syntax = 'lotos'
