"
The server whose request this process is handling, or nil.
"
Class {
	#name : 'ZnCurrentServer',
	#superclass : 'DynamicVariable',
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}
