"unstressed: collect"
Integer >> depth [ ^ self = 0 ifTrue: [ 0 ] ifFalse: [ 1 + (self - 1) depth ] ]
1000000 depth printNl. "=> 1000000"
