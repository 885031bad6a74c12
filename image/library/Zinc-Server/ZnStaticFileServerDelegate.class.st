"
Serves the files under a folder, for the paths that start with a prefix. No symbolic link under the folder is followed, and nothing is served whose name starts with a dot but .well-known. A folder is served by its index.html, and never listed.
"
Class {
	#name : 'ZnStaticFileServerDelegate',
	#superclass : 'Object',
	#instVars : [
		'prefix',
		'directory',
		'mimeTypeExpirations'
	],
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}

{ #category : 'defaults' }
ZnStaticFileServerDelegate class >> defaultMimeTypeExpirations [
	"Seconds for which a client may keep a file, by type."
	^ (#( 'text/css' 'text/javascript' 'application/javascript' 'image/*' ) collect: [ :each | each asZnMimeType -> 86400 ]) asDictionary
]

{ #category : 'initialization' }
ZnStaticFileServerDelegate >> initialize [
	prefix := #( ).
	mimeTypeExpirations := Dictionary new
]

{ #category : 'accessing' }
ZnStaticFileServerDelegate >> prefix [
	^ prefix
]

{ #category : 'accessing' }
ZnStaticFileServerDelegate >> prefix: segments [
	prefix := segments
]

{ #category : 'accessing' }
ZnStaticFileServerDelegate >> mimeTypeExpirations [
	^ mimeTypeExpirations
]

{ #category : 'accessing' }
ZnStaticFileServerDelegate >> mimeTypeExpirations: aDictionary [
	mimeTypeExpirations := aDictionary
]

{ #category : 'accessing' }
ZnStaticFileServerDelegate >> directory [
	^ directory
]

{ #category : 'accessing' }
ZnStaticFileServerDelegate >> directory: aFolder [
	directory := aFolder asFileReference
]

{ #category : 'accessing' }
ZnStaticFileServerDelegate >> prefixFromString: aString [
	prefix := aString substrings: '/'
]

{ #category : 'handling' }
ZnStaticFileServerDelegate >> handleRequest: aRequest [
	| file |
	file := self fileFor: aRequest uri.
	(file notNil and: [ file isDirectory ]) ifTrue: [
		file := file / 'index.html'.
		((self mayServe: file) and: [ aRequest uri isFilePath ]) ifTrue: [ ^ self redirectToFolder: aRequest uri ] ].
	(file notNil and: [ self mayServe: file ]) ifFalse: [ ^ ZnResponse notFound: aRequest uri ].
	(#( GET HEAD ) includes: aRequest method) ifFalse: [ ^ ZnResponse methodNotAllowed: aRequest ].
	^ self responseForFile: file fromRequest: aRequest
]

{ #category : 'handling' }
ZnStaticFileServerDelegate >> value: aRequest [
	^ self handleRequest: aRequest
]

{ #category : 'handling' }
ZnStaticFileServerDelegate >> responseForFile: aFile fromRequest: aRequest [
	| modified response |
	modified := ZnUtils httpDate: aFile modificationTime.
	response := (self isUnchanged: modified for: aRequest)
		ifTrue: [ ZnResponse notModified ]
		ifFalse: [ self responseWith: aFile range: (self rangeIn: aRequest size: aFile size modified: modified) ].
	response headers at: 'Last-Modified' put: modified; at: 'Accept-Ranges' put: 'bytes'.
	mimeTypeExpirations keysAndValuesDo: [ :type :seconds |
		((ZnMimeType forFilenameExtension: aFile extension) matches: type) ifTrue: [
			response headers at: 'Cache-Control' put: 'max-age=' , seconds printString ] ].
	^ response
]

{ #category : 'private' }
ZnStaticFileServerDelegate >> fileFor: aUrl [
	"A segment may hold any character, since it was percent-encoded."
	| segments |
	segments := aUrl pathSegments asArray copyWithout: $/.
	(directory notNil and: [ prefix isEmpty or: [ segments beginsWith: prefix asArray ] ]) ifFalse: [ ^ nil ].
	^ (segments allButFirst: prefix size) inject: directory into: [ :folder :name |
		((name beginsWith: '.') and: [ name ~= '.well-known' ]) ifTrue: [ ^ nil ].
		(name size > 255 or: [ name anySatisfy: [ :each | each == $/ or: [ each < Character space ] ] ]) ifTrue: [ ^ nil ].
		(folder / name) isSymlink ifTrue: [ ^ nil ].
		folder / name ]
]

{ #category : 'private' }
ZnStaticFileServerDelegate >> mayServe: aFile [
	^ aFile isFile and: [ aFile isReadable and: [ aFile isSymlink not ] ]
]

{ #category : 'private' }
ZnStaticFileServerDelegate >> redirectToFolder: aUrl [
	"Two slashes at the start would name another host."
	^ ZnResponse redirect: (aUrl asRelativeUrl segments: (aUrl pathSegments copyWithout: $/); closePath; yourself)
]

{ #category : 'private' }
ZnStaticFileServerDelegate >> isUnchanged: modified for: aRequest [
	| since |
	since := aRequest headers singleAt: 'If-Modified-Since' ifAbsent: [ ^ false ].
	^ [ (ZnUtils parseHttpDate: since) >= (ZnUtils parseHttpDate: modified) ] on: ZnParseError do: [ false ]
]

{ #category : 'private' }
ZnStaticFileServerDelegate >> rangeIn: aRequest size: size modified: modified [
	"An Interval of offsets, or nil for the whole file. Only a single range is honoured."
	| text ends |
	text := aRequest headers singleAt: 'Range' ifAbsent: [ ^ nil ].
	((text beginsWith: 'bytes=') and: [ (aRequest headers singleAt: 'If-Range' ifAbsent: [ modified ]) = modified ]) ifFalse: [ ^ nil ].
	ends := (text allButFirst: 6) splitOn: $-.
	(ends size = 2 and: [ ends allSatisfy: [ :each | each size < 19 and: [ each allSatisfy: [ :it | it between: $0 and: $9 ] ] ] ]) ifFalse: [ ^ nil ].
	ends first isEmpty ifTrue: [ ^ (size - (ends last asInteger ifNil: [ ^ nil ]) max: 0) to: size - 1 ].
	^ ends first asInteger to: ((ends last asInteger ifNil: [ size ]) min: size - 1)
]

{ #category : 'private' }
ZnStaticFileServerDelegate >> responseWith: aFile range: rangeOrNil [
	| entity response |
	rangeOrNil ifNil: [ ^ ZnResponse ok: (ZnStreamingEntity file: aFile) ].
	rangeOrNil isEmpty ifTrue: [ ^ (ZnResponse statusCode: 416) in: [ :it | it headers at: 'Content-Range' put: 'bytes */' , aFile size printString. it ] ].
	entity := (ZnStreamingEntity file: aFile) contentLength: rangeOrNil size; yourself.
	entity stream position: rangeOrNil first.
	response := ZnResponse statusCode: 206 entity: entity.
	response headers at: 'Content-Range' put: ('bytes {1}-{2}/{3}' format: { rangeOrNil first. rangeOrNil last. aFile size }).
	^ response
]
