Extension { #name : 'Integer' }

{ #category : '*Kernel-Processes' }
Integer >> parallelTimesDo: aBlock [
	"Evaluates aBlock with 1 to me. Each core takes short runs of them in turn, so that uneven work evens out."
	| cores run taken futures |
	cores := ProcessorScheduler current cores min: self.
	cores <= 1 ifTrue: [ ^ 1 to: self do: aBlock ].
	run := self // (cores * 16) max: 1.
	taken := AtomicCell with: 0.
	futures := (1 to: cores) collect: [ :core |
		Future of: [
			| last |
			[
				[ (last := taken update: [ :count | count + run ]) - run < self ] whileTrue: [
					last - run + 1 to: (last min: self) do: aBlock ]
			] ifCurtailed: [ taken value: self ]
		] ].
	[ futures do: [ :each | each wait ] ] ifCurtailed: [ futures do: [ :each | each cancel ] ].
	futures do: [ :each | each value ]
]
