"
A name under which programs for Pharo ask for a ZnServer.
"
Class {
	#name : 'ZnManagingMultiThreadedServer',
	#superclass : 'ZnMultiThreadedServer',
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}
