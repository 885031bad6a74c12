Extension { #name : 'ByteArray' }

{ #category : '*Compression' }
ByteArray >> zipped [
	"In gzip format."
	^ (GZipWriteStream on: ByteArray new) nextPutAll: self; contents
]

{ #category : '*Compression' }
ByteArray >> unzipped [
	^ (GZipReadStream on: self) upToEnd
]
