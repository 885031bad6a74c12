"Calls each function of shapes.rs, and has it call back. The nth field of a sample is n."

Object >> check: name as: superclass fields: fields [
	| shape library sample function back callback result parameters |
	shape := (superclass << name capitalized asSymbol) install.
	shape class compile: 'fieldsDesc ^ #(' , fields , ')'.
	shape rebuildFieldAccessors.
	library := 'plugins/libshapes.so'.
	sample := [ :factor | | it |
		it := shape new.
		shape fieldSpec fieldNames withIndexDo: [ :field :index | it perform: field asMutator with: index * factor ].
		it ].
	parameters := shape name , ' (' , shape name , ', long, double, long, long, ' , shape name , ', int8)'.
	function := ExternalAddress loadSymbol: name from: library.
	result := function callAs: parameters withArguments: { sample value: 1. 1. 2. 3. 4. sample value: 1. -5 }.
	callback := FFICallback signature: parameters block: [ :first :a :b :c :d :second :e |
		sample value: ({ first printString. a. b. c. d. second printString. e }
			= { (sample value: 1) printString. 1. 2.0. 3. 4. (sample value: 1) printString. -5 }) asBit * 2 ].
	back := ExternalAddress loadSymbol: name , '_back' from: library.
	(result printString , ' ' , (back callAs: #(bool (FFICallback)) withArguments: { callback }) printString) displayNl
]

nil
	check: 'tiny' as: FFIStructure fields: 'byte a; byte b; byte c';
	check: 'words' as: FFIStructure fields: 'long a; long b';
	check: 'floats' as: FFIStructure fields: 'float a; float b; float c';
	check: 'blended' as: FFIStructure fields: 'float a; int b; double c';
	check: 'mixed' as: FFIStructure fields: 'double a; short b';
	check: 'large' as: FFIStructure fields: 'long a; double b; int8 c';
	check: 'packed' as: FFIPackedStructure fields: 'byte a; int b'
