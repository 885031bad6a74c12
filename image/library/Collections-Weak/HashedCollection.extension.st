Extension { #name : 'HashedCollection' }

{ #category : '*Collections-Weak' }
HashedCollection >> removeExpiredEntriesDo: aBlock [
	"For the weak collections, whose entries understand isExpired."
	| found |
	found := false.
	firstSlot to: lastSlot do: [ :slot |
		(array at: slot) ifNotNil: [ :entry |
			entry isExpired ifTrue: [
				aBlock value: entry.
				array at: slot put: nil.
				found := true ] ] ].
	found ifTrue: [ self repackWithSize: self cellCount ]
]
