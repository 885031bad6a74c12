"The first descent makes the method hot. The second saves at the bottom, with floats, blocks and cleanups on the way."
Integer >> descend: count then: aBlock [
	| half |
	self = 0 ifTrue: [ ^ aBlock value ].
	half := self / 2.0.
	self \\ 1000 = 0 ifFalse: [ ^ (self - 1 descend: count then: aBlock) + (half * 2) truncated ].
	^ [ (self - 1 descend: count then: aBlock) + self ] ensure: [ count at: 1 put: count first + 1 ]
]

cleanups := Array with: 0.
first := 50000 descend: (Array with: 0) then: [ 0 ].
second := 50000 descend: cleanups then: [ (Smalltalk snapshotTo: 'app.image') printNl. first ].
{ first. second. cleanups first } printNl
