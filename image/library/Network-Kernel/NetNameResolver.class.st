"
Finds the addresses of names through the system's resolver, and reads and prints addresses. Any number of lookups may run at once.
"
Class {
	#name : 'NetNameResolver',
	#superclass : 'Object',
	#category : 'Network-Kernel',
	#package : 'Network-Kernel'
}

{ #category : 'lookups' }
NetNameResolver class >> addressForName: aString [
	^ self addressForName: aString timeout: Socket standardTimeout
]

{ #category : 'lookups' }
NetNameResolver class >> addressForName: aString timeout: seconds [
	^ (self addressesForName: aString timeout: seconds) first
]

{ #category : 'lookups' }
NetNameResolver class >> addressesForName: aString timeout: seconds [
	"Those of IPv4 come first. Signals NameLookupFailure if there is none."
	| found |
	(self addressFromString: aString) ifNotNil: [ :address | ^ { address } ].
	(aString sameAs: self loopBackName) ifTrue: [ ^ { self loopBackAddress. self addressFromString: '::1' } ].
	found := self within: seconds lookUp: [ self basicAddressesOf: aString ].
	(found isArray and: [ found notEmpty ]) ifFalse: [ ^ NameLookupFailure signalFor: aString ].
	found := found asOrderedSet asArray collect: [ :each | each asSocketAddress ].
	^ (found reject: [ :each | each isIPv6 ]) , (found select: [ :each | each isIPv6 ])
]

{ #category : 'lookups' }
NetNameResolver class >> nameForAddress: bytes timeout: seconds [
	"Or nil."
	^ self within: seconds lookUp: [ self basicNameOf: bytes ]
]

{ #category : 'this host' }
NetNameResolver class >> loopBackAddress [
	^ #[ 127 0 0 1 ] asSocketAddress
]

{ #category : 'this host' }
NetNameResolver class >> loopBackName [
	^ 'localhost'
]

{ #category : 'this host' }
NetNameResolver class >> localHostAddress [
	"An address of this host's name that this host really has, or else that of loopback."
	| addresses |
	addresses := [ self addressesForName: self systemHostName timeout: 5 ]
		on: NameLookupFailure
		do: [ #( ) ].
	^ addresses detect: [ :each | each isLoopback not and: [ self isOwn: each ] ] ifNone: [ self loopBackAddress ]
]

{ #category : 'this host' }
NetNameResolver class >> localHostName [
	"The name that goes with localHostAddress."
	^ self isConnected ifTrue: [ self systemHostName ] ifFalse: [ self loopBackName ]
]

{ #category : 'this host' }
NetNameResolver class >> localAddressString [
	^ self stringFromAddress: self localHostAddress
]

{ #category : 'this host' }
NetNameResolver class >> systemHostName [
	<primitive: 'socketHostName'>
	^ self loopBackName
]

{ #category : 'this host' }
NetNameResolver class >> isConnected [
	^ self localHostAddress isLoopback not
]

{ #category : 'this host' }
NetNameResolver class >> initializeNetwork [
	"The network needs no starting."
]

{ #category : 'converting' }
NetNameResolver class >> addressFromString: aString [
	"nil unless it is an address in digits. One of IPv6 may have brackets."
	| digits |
	digits := ((aString beginsWith: '[') and: [ aString endsWith: ']' ]) ifTrue: [ aString allButFirst allButLast ] ifFalse: [ aString ].
	^ (self parse: digits) ifNotNil: [ :bytes | bytes asSocketAddress ]
]

{ #category : 'converting' }
NetNameResolver class >> addressFromIPv6String: aString [
	^ self parse: aString
]

{ #category : 'converting' }
NetNameResolver class >> stringFromAddress: bytes [
	<primitive: 'socketPrintAddress'>
	^ self error: 'An IP address has 4 or 16 bytes'
]

{ #category : 'converting' }
NetNameResolver class >> stringFromIPv6Address: bytes [
	^ self stringFromAddress: bytes
]

{ #category : 'converting' }
NetNameResolver class >> describe: host port: port [
	host isString ifTrue: [ ^ host ].
	^ (host size = 16 ifTrue: [ '[{1}]:{2}' ] ifFalse: [ '{1}:{2}' ]) format: { self stringFromAddress: host. port }
]

{ #category : 'private' }
NetNameResolver class >> within: seconds lookUp: aBlock [
	"A lookup cannot be interrupted, so another process makes it."
	| done result |
	done := Semaphore new.
	[ result := aBlock value. done signal ] forkNamed: 'name lookup'.
	^ (done waitTimeoutSeconds: seconds) ifFalse: [ result ]
]

{ #category : 'private' }
NetNameResolver class >> isOwn: address [
	| socket |
	socket := Socket newUDP.
	^ [ [ socket bindTo: address port: 0. true ] on: NetworkError do: [ false ] ] ensure: [ socket destroy ]
]

{ #category : 'private' }
NetNameResolver class >> parse: aString [
	<primitive: 'socketParseAddress'>
	^ nil
]

{ #category : 'private' }
NetNameResolver class >> basicAddressesOf: aString [
	<primitive: 'socketAddressesOfName'>
	^ nil
]

{ #category : 'private' }
NetNameResolver class >> basicNameOf: bytes [
	<primitive: 'socketNameOfAddress'>
	^ nil
]
