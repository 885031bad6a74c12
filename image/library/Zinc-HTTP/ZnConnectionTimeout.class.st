"
The seconds for which a client that has no timeout of its own waits for a connection or for data.
"
Class {
	#name : 'ZnConnectionTimeout',
	#superclass : 'DynamicVariable',
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'accessing' }
ZnConnectionTimeout >> default [
	^ ZnNetworkingUtils defaultSocketStreamTimeout
]
