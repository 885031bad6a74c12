Extension { #name : 'Number' }

{ #category : '*Collections-Strings' }
Number >> adaptToString: aString andSend: selector [
	^ aString asNumber perform: selector with: self
]
