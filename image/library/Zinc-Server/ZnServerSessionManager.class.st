"
A server's sessions, by id. They are swept when their number has doubled. Beyond 100,000, the half that has been idle longest goes.
"
Class {
	#name : 'ZnServerSessionManager',
	#superclass : 'Object',
	#instVars : [
		'sessions',
		'lock',
		'nextSweep'
	],
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}

{ #category : 'initialization' }
ZnServerSessionManager >> initialize [
	sessions := Dictionary new.
	lock := Mutex new.
	nextSweep := 64
]

{ #category : 'accessing' }
ZnServerSessionManager >> cookieName [
	^ 'X-Zinc-Session'
]

{ #category : 'accessing' }
ZnServerSessionManager >> sessionFor: aRequest route: routeOrNil [
	| id |
	id := (aRequest cookies detect: [ :each | each name = self cookieName ] ifNone: [ nil ]) ifNotNil: [ :cookie | cookie value ].
	^ lock critical: [
		| session |
		session := id ifNotNil: [ sessions at: id ifAbsent: [ nil ] ].
		(session notNil and: [ session isValid ]) ifTrue: [ session touch; yourself ] ifFalse: [ self newSessionOn: routeOrNil ] ]
]

{ #category : 'accessing' }
ZnServerSessionManager >> setSession: aSession in: aResponse secure: aBoolean [
	aResponse addCookie: ((ZnCookie name: self cookieName value: aSession id)
		path: '/';
		httponly: true;
		secure: aBoolean;
		attributeAt: 'samesite' put: 'Lax';
		yourself)
]

{ #category : 'removing' }
ZnServerSessionManager >> removeSessionWithId: aString [
	lock critical: [ sessions removeKey: aString ifAbsent: [ ] ]
]

{ #category : 'removing' }
ZnServerSessionManager >> cleanupInvalidSessions [
	lock critical: [
		sessions := sessions select: [ :each | each isValid ].
		sessions size >= 100000 ifTrue: [
			((sessions values sort: [ :a :b | a modified <= b modified ]) first: 50000) do: [ :each | sessions removeKey: each id ] ].
		nextSweep := 2 * sessions size + 64 min: 100000 ]
]

{ #category : 'private' }
ZnServerSessionManager >> newSessionOn: routeOrNil [
	| id |
	sessions size >= nextSweep ifTrue: [ self cleanupInvalidSessions ].
	id := (SocketDescriptor randomBytes: 20) hex , (routeOrNil ifNil: [ '' ] ifNotNil: [ '.' , routeOrNil ]).
	^ sessions at: id put: (ZnServerSession new id: id; yourself)
]
