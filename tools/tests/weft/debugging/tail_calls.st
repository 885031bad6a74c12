Integer >> countsOdd [ <tailCalls> self = 0 ifTrue: [ ^ false ]. ^ (self - 1) countsEven ]
Integer >> countsEven [ <tailCalls> self = 0 ifTrue: [ ^ true ]. ^ (self - 1) countsOdd ]
41 countsOdd printNl.
40 countsOdd printNl
