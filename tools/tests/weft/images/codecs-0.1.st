"Release 0.1 saved codecs-0.1.graph with this script. Each of these classes has since changed its variables or their meaning."
ObjectGraph
	save: {
		'https://me@h:1/a/?x=1&x=2&y#f' asUrl.
		LRUCache new maximumWeight: 2; at: #a put: 1; at: #b put: 2; yourself.
		ZnPercentEncoder new.
		ZnBase64Encoder new beForURLEncoding; noPadding; yourself.
		SHA256 new hashMessage: 'used'; yourself.
		ZnCharacterReadStream on: #[ 255 254 97 0 ] readStream encoding: #utf16.
		#cp1252 asZnCharacterEncoder.
		STONReader on: 'Point[1,2]' readStream }
	to: 'codecs-0.1.graph'
