"
A name under which programs for Pharo ask for a ZnServer.
"
Class {
	#name : 'ZnMultiThreadedServer',
	#superclass : 'ZnServer',
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}
