Extension { #name : 'Collection' }

{ #category : '*System-Jobs' }
Collection >> do: aBlock displayingProgress: label [
	self do: aBlock displayingProgress: label every: 20
]

{ #category : '*System-Jobs' }
Collection >> do: aBlock displayingProgress: label every: milliseconds [
	"label is a string, or a block that makes one of an element. The job is brought up to date no more often than asked."
	[ :job |
		| count due |
		count := due := 0.
		self do: [ :each |
			Processor clock >= due ifTrue: [
				due := Processor clock + (milliseconds * 1000).
				job title: (label isBlock ifTrue: [ label cull: each ] ifFalse: [ label ]); currentValue: count ].
			aBlock value: each.
			count := count + 1 ] ] asJob max: self size; run
]
