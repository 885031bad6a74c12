"
A running job has made progress, or changed its title or bounds.
"
Class {
	#name : 'JobChange',
	#superclass : 'JobAnnouncement',
	#category : 'System-Jobs',
	#package : 'System-Jobs'
}
