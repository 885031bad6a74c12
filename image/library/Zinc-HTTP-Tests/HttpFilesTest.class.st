"
Static files, and downloads.
"
Class {
	#name : 'HttpFilesTest',
	#superclass : 'HttpTestCase',
	#instVars : [
		'folder'
	],
	#category : 'Zinc-HTTP-Tests',
	#package : 'Zinc-HTTP-Tests'
}

{ #category : 'running' }
HttpFilesTest >> setUp [
	super setUp.
	folder := FileLocator temp / ('weft-' , UUID new asString).
	(folder / 'site' / 'docs') ensureCreateDirectory.
	#( 'secret.txt' 'site/.hidden' 'site/a.txt' 'site/docs/index.html' ) do: [ :each | folder / each writeStreamDo: [ :out | out << each ] ].
	server delegate: (ZnStaticFileServerDelegate new prefixFromString: '/files'; directory: folder / 'site'; yourself)
]

{ #category : 'running' }
HttpFilesTest >> tearDown [
	folder deleteAll.
	super tearDown
]

{ #category : 'tests' }
HttpFilesTest >> testFilesAndIndexes [
	self assert: (client get: '/files/a.txt') equals: 'site/a.txt'.
	self assert: (client get: '/files/docs') equals: 'site/docs/index.html'.
	self assert: client request url pathPrintString equals: '/files/docs/'.
	self assert: client response contentType sub equals: 'html'
]

{ #category : 'tests' }
HttpFilesTest >> testNothingOutsideIsServed [
	#( '/a.txt' '/files/' '/files/.hidden' '/files/../secret.txt' '/files/%2e%2e/secret.txt' '/files/..%2fsecret.txt'
		'/files/docs%2f..%2f..%2fsecret.txt' '/files/a.txt%00' '/files/a.txt/x' ) , { '/files/' , (folder / 'secret.txt') fullName urlEncoded }
		do: [ :each | self assert: each -> (self codesFor: 'GET ' , each , ' HTTP/1.1|Host: a||') equals: each -> #( 404 ) ]
]

{ #category : 'tests' }
HttpFilesTest >> testAnUnchangedFileIsNotSentAgain [
	client get: '/files/a.txt'.
	client headerAt: 'If-Modified-Since' put: (client response headers at: 'Last-Modified'); get.
	self assert: client isNotModified
]

{ #category : 'tests' }
HttpFilesTest >> testRanges [
	client url: '/files/a.txt'.
	self assert: (client headerAt: 'Range' put: 'bytes=1-3'; get) equals: 'ite'.
	self assert: (client headerAt: 'Range' put: 'bytes=-3'; get) equals: 'txt'.
	self assert: (client headerAt: 'Range' put: 'bytes=10-'; get; response) code equals: 416
]

{ #category : 'tests' }
HttpFilesTest >> testADownloadIsWholeOrAbsent [
	self assert: (client url: '/files/a.txt'; downloadTo: folder).
	self assert: (folder / 'a.txt') contents equals: 'site/a.txt'.
	self withRawAnswer: 'HTTP/1.1 200 OK|Content-Length: 9||short' do: [ :url |
		self should: [ client url: url; downloadTo: folder / 'a.txt' ] raise: ConnectionClosed ].
	self assert: (folder / 'a.txt') contents equals: 'site/a.txt'.
	self assert: folder files size equals: 2
]
