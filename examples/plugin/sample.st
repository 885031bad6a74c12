"Calls the plugin in this folder:
	cargo build -p weft-example-plugin
	WEFT_PLUGIN_PATH=target/debug weft examples/plugin/sample.st"

Class { #name : 'Checksum', #superclass : 'Object' }

Checksum class >> of: bytes [
	<primitive: 'adler32' module: 'sample' error: reason>
	^ self error: 'No checksum: ' , reason
]

Array >> bounds [
	<primitive: 'bounds' module: 'sample'>
	^ self primitiveFailed
]

String >> shouted [
	"Works without the plugin too."
	<primitive: 'shout' module: 'sample'>
	^ self asUppercase
]

(Checksum of: 'Wikipedia') printNl.
#(3 -1.5 8) bounds printNl.
'straße' shouted displayNl.
([ Checksum of: 42 ] on: Error do: [ :error | error messageText ]) displayNl
