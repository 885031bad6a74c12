Extension { #name : 'Exception' }

{ #category : '*SUnit' }
Exception >> sunitExitWith: value [
	self return: value
]
