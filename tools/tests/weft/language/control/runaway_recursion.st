"options: --max-stack 1M"
Object >> forever [ ^ 1 + self forever ]
2 timesRepeat: [ ([ nil forever ] on: StackOverflow do: [ :error | #caught ]) printNl ].
"=> #caught"
"=> #caught"
