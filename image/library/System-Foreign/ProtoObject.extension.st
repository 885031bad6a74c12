Extension { #name : 'ProtoObject' }

{ #category : '*System-Foreign' }
ProtoObject >> pluginFailure [
	"Why the last plugin primitive of this process failed. The compiler sends this for the error: of such a primitive."
	<primitive: 'pluginFailure'>
	^ 'the plugin failed'
]
