'A script in a folder is not loaded' displayNl
