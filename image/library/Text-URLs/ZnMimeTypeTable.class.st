"
The media types of common file name extensions.
"
Class {
	#name : 'ZnMimeTypeTable',
	#superclass : 'Object',
	#category : 'Text-URLs',
	#package : 'Text-URLs'
}

{ #category : 'accessing' }
ZnMimeTypeTable class >> typeFor: extension ifAbsent: aBlock [
	^ (self rows detect: [ :row | (row indexOf: extension) > 1 ] ifNone: [ ^ aBlock value ]) first
]

{ #category : 'accessing' }
ZnMimeTypeTable class >> extensions [
	^ self rows flatCollect: [ :row | row allButFirst collect: [ :each | each asString ] ]
]

{ #category : 'private' }
ZnMimeTypeTable class >> rows [
	^ #(
		( 'text/plain;charset=utf-8' txt text log st ) ( 'text/html;charset=utf-8' html htm )
		( 'text/css;charset=utf-8' css ) ( 'text/javascript;charset=utf-8' js mjs )
		( 'text/csv' csv ) ( 'text/tab-separated-values' tsv ) ( 'text/markdown' md markdown )
		( 'text/calendar' ics ) ( 'text/vcard' vcf ) ( 'text/vtt' vtt )
		( 'application/json' json map ) ( 'application/ld+json' jsonld ) ( 'application/manifest+json' webmanifest )
		( 'application/xml' xml xsd ) ( 'application/xhtml+xml' xhtml ) ( 'application/xslt+xml' xsl xslt )
		( 'application/xml-dtd' dtd ) ( 'application/atom+xml' atom ) ( 'application/rss+xml' rss )
		( 'application/rdf+xml' rdf ) ( 'application/ston' ston ) ( 'application/yaml' yaml yml )
		( 'application/toml' toml ) ( 'application/sql' sql ) ( 'application/wasm' wasm )
		( 'application/pdf' pdf ) ( 'application/postscript' ps eps ) ( 'application/rtf' rtf )
		( 'application/epub+zip' epub ) ( 'application/zip' zip mcz ) ( 'application/gzip' gz tgz )
		( 'application/x-tar' tar ) ( 'application/x-bzip2' bz2 ) ( 'application/x-xz' xz ) ( 'application/zstd' zst )
		( 'application/x-7z-compressed' '7z' ) ( 'application/java-archive' jar ) ( 'application/x-sh' sh )
		( 'application/octet-stream' bin image ) ( 'application/msword' doc ) ( 'application/vnd.ms-excel' xls )
		( 'application/vnd.ms-powerpoint' ppt ) ( 'application/vnd.ms-fontobject' eot )
		( 'application/vnd.openxmlformats-officedocument.wordprocessingml.document' docx )
		( 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' xlsx )
		( 'application/vnd.openxmlformats-officedocument.presentationml.presentation' pptx )
		( 'application/vnd.oasis.opendocument.text' odt ) ( 'application/vnd.oasis.opendocument.spreadsheet' ods )
		( 'application/vnd.oasis.opendocument.presentation' odp ) ( 'message/rfc822' eml )
		( 'image/png' png ) ( 'image/jpeg' jpg jpeg jpe ) ( 'image/gif' gif ) ( 'image/svg+xml' svg )
		( 'image/webp' webp ) ( 'image/avif' avif ) ( 'image/heic' heic ) ( 'image/bmp' bmp ) ( 'image/tiff' tif tiff )
		( 'image/vnd.microsoft.icon' ico ) ( 'font/woff' woff ) ( 'font/woff2' woff2 ) ( 'font/ttf' ttf ) ( 'font/otf' otf )
		( 'audio/mpeg' mp3 ) ( 'audio/mp4' m4a ) ( 'audio/aac' aac ) ( 'audio/ogg' ogg oga opus ) ( 'audio/flac' flac )
		( 'audio/wav' wav ) ( 'audio/midi' mid midi ) ( 'video/mp4' mp4 m4v ) ( 'video/mpeg' mpg mpeg )
		( 'video/webm' webm ) ( 'video/ogg' ogv ) ( 'video/quicktime' mov ) ( 'video/x-msvideo' avi ) )
]
