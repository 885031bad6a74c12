"
Writes raw DEFLATE data, as a zip archive holds it and a ZipReadStream reads it.
"
Class {
	#name : 'ZipWriteStream',
	#superclass : 'DeflateStream',
	#category : 'Compression',
	#package : 'Compression'
}
