# In the Wayline repository
npm install && npm pack

# In your app
npm install rxjs ../wayline/wayline-0.2.0.tgz
