"
What a new server answers with: pages for trying clients out, to which a program can add its own. Those that repeat a request are plain text. A server for strangers should have another delegate, or start from empty.
"
Class {
	#name : 'ZnDefaultServerDelegate',
	#superclass : 'ZnPrefixMappingDelegate',
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}

{ #category : 'instance creation' }
ZnDefaultServerDelegate class >> empty [
	^ self new removeAllPages; yourself
]

{ #category : 'initialization' }
ZnDefaultServerDelegate >> initialize [
	super initialize.
	#( '/' help: 'help' help: 'echo' echoRequest: 'error' errorResponse: 'small' small: 'dw-bench' table: 'unicode' unicode:
		'random' random: 'bytes' bytes: 'session' sessionRequest: 'form-test-1' queryForm: 'form-test-2' postedForm:
		'form-test-3' uploadForm: ) pairsDo: [ :prefix :selector | self map: prefix to: selector ]
]

{ #category : 'initialization' }
ZnDefaultServerDelegate >> removeAllPages [
	prefixMap := Dictionary new
]

{ #category : 'pages' }
ZnDefaultServerDelegate >> help: aRequest [
	^ self page: ZnConstants frameworkName do: [ :html |
		html tag: #ul do: [
			(prefixMap keys copyWithout: '/') sorted do: [ :each | html tag: #li do: [ html tag: #a attributes: { #href. '/' , each } with: each ] ] ] ]
]

{ #category : 'pages' }
ZnDefaultServerDelegate >> echoRequest: aRequest [
	"?delay= makes it wait, for ten seconds at most."
	aRequest uri queryAt: 'delay' ifPresent: [ :text | (Delay forSeconds: (text asInteger min: 10)) wait ].
	^ self text: (String streamContents: [ :out |
		out << ZnConstants frameworkName << ' echoes, from '; print: aRequest server; lf; print: aRequest; lf.
		aRequest headersDo: [ :name :value | out << name << ': ' << value; lf ].
		aRequest entity ifNotNil: [ :entity | entity printOn: out ] ])
]

{ #category : 'pages' }
ZnDefaultServerDelegate >> errorResponse: aRequest [
	^ self error: (aRequest uri queryAt: 'message' ifAbsent: [ 'An error was asked for' ])
]

{ #category : 'pages' }
ZnDefaultServerDelegate >> small: aRequest [
	^ self page: 'Small' do: [ :html | html tag: #p with: 'This is a small HTML document' ]
]

{ #category : 'pages' }
ZnDefaultServerDelegate >> table: aRequest [
	^ ZnResponse ok: (ZnEntity html: self generateDWBench)
]

{ #category : 'pages' }
ZnDefaultServerDelegate >> generateDWBench [
	"Some kilobytes of HTML that are made afresh each time."
	^ ZnHtmlOutputStream streamContents: [ :html |
		html page: 'Products' do: [
			html tag: #table do: [ 1 to: 25 do: [ :row | html tag: #tr do: [ 1 to: 25 do: [ :column | html tag: #td with: row * column ] ] ] ] ] ]
]

{ #category : 'pages' }
ZnDefaultServerDelegate >> unicode: aRequest [
	^ self page: 'Unicode' do: [ :html | html tag: #pre with: ((0 to: 16r24F) collect: [ :each | each asCharacter ] as: String) ]
]

{ #category : 'pages' }
ZnDefaultServerDelegate >> random: aRequest [
	^ self text: (SocketDescriptor randomBytes: (self sizeIn: aRequest) + 1 // 2) hex
]

{ #category : 'pages' }
ZnDefaultServerDelegate >> bytes: aRequest [
	^ ZnResponse ok: (ZnEntity bytes: (SocketDescriptor randomBytes: (self sizeIn: aRequest)))
]

{ #category : 'pages' }
ZnDefaultServerDelegate >> sessionRequest: aRequest [
	^ self text: aRequest session printString
]

{ #category : 'pages' }
ZnDefaultServerDelegate >> queryForm: aRequest [
	^ self form: aRequest attributes: #( method get ) input: #( name input )
]

{ #category : 'pages' }
ZnDefaultServerDelegate >> postedForm: aRequest [
	^ self form: aRequest attributes: #( method post ) input: #( name input )
]

{ #category : 'pages' }
ZnDefaultServerDelegate >> uploadForm: aRequest [
	| part |
	(aRequest entity isKindOf: ZnMultiPartFormDataEntity) ifFalse: [
		^ self form: aRequest attributes: #( method post enctype 'multipart/form-data' ) input: #( name file type file ) ].
	part := aRequest entity partNamed: 'file' ifNone: [ ^ ZnResponse badRequest: aRequest ].
	^ self text: part fileName asString , String lf , part fieldValueString
]

{ #category : 'private' }
ZnDefaultServerDelegate >> text: aString [
	| response |
	response := ZnResponse ok: (ZnEntity text: aString).
	response headers at: 'X-Content-Type-Options' put: 'nosniff'.
	^ response
]

{ #category : 'private' }
ZnDefaultServerDelegate >> page: title do: aBlock [
	^ ZnResponse ok: (ZnEntity html: (ZnHtmlOutputStream streamContents: [ :html | html page: title do: [ aBlock value: html ] ]))
]

{ #category : 'private' }
ZnDefaultServerDelegate >> sizeIn: aRequest [
	^ (aRequest uri lastPathSegment asString asInteger ifNil: [ 64 ]) min: 65536 max: 0
]

{ #category : 'private' }
ZnDefaultServerDelegate >> form: aRequest attributes: formAttributes input: inputAttributes [
	aRequest mergedFields at: 'input' ifPresent: [ :value | ^ self text: value asString ].
	^ self page: 'Form' do: [ :html |
		html tag: #form attributes: formAttributes do: [ html tag: #input attributes: inputAttributes; tag: #button with: 'Send' ] ]
]
