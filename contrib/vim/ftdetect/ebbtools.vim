autocmd BufRead,BufNewFile *.lotos,*.lot set filetype=lotos
autocmd BufRead,BufNewFile *.ebb,*.tctl set filetype=ebbttl
