"
A zip archive is damaged, needs what Weft lacks, or cannot safely be extracted.
"
Class {
	#name : 'ZipArchiveError',
	#superclass : 'Error',
	#category : 'Compression',
	#package : 'Compression'
}
