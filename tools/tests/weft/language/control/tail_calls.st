"Ordinary sends would overflow this stack many times over."
"options: --max-stack 1M"
Integer >> countsOdd [ <tailCalls> self = 0 ifTrue: [ ^ false ]. ^ (self - 1) countsEven ]
Integer >> countsEven [ <tailCalls> self = 0 ifTrue: [ ^ true ]. ^ (self - 1) countsOdd ]
1000001 countsOdd printNl. "=> true"
