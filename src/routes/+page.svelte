<h1>Wayline</h1>
