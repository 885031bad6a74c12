Extension { #name : 'String' }

{ #category : '*Compression' }
String >> zipped [
	"In gzip format. Each character of either String stands for a byte."
	^ (GZipWriteStream on: String new) nextPutAll: self; contents
]

{ #category : '*Compression' }
String >> unzipped [
	^ (GZipReadStream on: self) upToEnd
]
